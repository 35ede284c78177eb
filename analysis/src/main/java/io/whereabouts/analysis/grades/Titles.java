package io.whereabouts.analysis.grades;

import io.whereabouts.tables.Spelling;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Knows the titles of identity columns, in English, German, Spanish and French. */
final class Titles {
  private static final Pattern ID =
      Pattern.compile(
          "(sis|student|user|university|campus|school|integration|org(defined)?|net)?(user)?"
              + "(id(number)?|login(id)?|username|e?mail(address)?)|student(number|no|nr)"
              + "|idnummer|matrikel(nummer|nr)|emailadresse|(anmelde|benutzer)name"
              + "|numerodeid|nombredeusuario|matricula|(direccion(de)?)?correo(electronico)?|direccionemail"
              + "|numerodidentification|nomdutilisateur|(adresse(de)?)?courriel");
  private static final Pattern NAME =
      Pattern.compile(
          "student|(first|last|full|given|family|student|sur|vor|nach)?name"
              + "|nombre|apellidos?|prenom|nom(defamille)?");

  /** What many students share, so that it identifies nobody. */
  private static final Pattern SHARED =
      Pattern.compile(
          "section|rootaccount|institution|department|groups?|availability|lastaccess"
              + "|abteilung|gruppen?|institucion|departamento|grupos?|departement|groupes?");

  private Titles() {}

  static boolean isId(String title) {
    return ID.matcher(letters(title)).matches();
  }

  static boolean isName(String title) {
    return NAME.matcher(letters(title)).matches();
  }

  static boolean isShared(String title) {
    return SHARED.matcher(letters(title)).matches();
  }

  static boolean isIdentity(String title) {
    return isId(title) || isName(title) || isShared(title);
  }

  private static String letters(String title) {
    return Normalizer.normalize(Spelling.fold(title), Normalizer.Form.NFD)
        .replaceAll("[^\\p{L}\\d]", "");
  }
}
