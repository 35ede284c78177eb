import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/**
 * Copies some packages of a jar, without their code or private members. The arguments are a file
 * that lists the packages, the jar and the copy. Javassist comes with japicmp.
 */
final class Signatures {
  private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

  /** A fixed date, so that the same classes give the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  public static void main(String[] args) throws IOException {
    List<String> folders =
        Files.readAllLines(Path.of(args[0])).stream()
            .map(name -> name.replace('.', '/') + "/")
            .toList();
    try (ZipFile jar = new ZipFile(args[1]);
        ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(Path.of(args[2])))) {
      for (String name : jar.stream().map(ZipEntry::getName).sorted().toList()) {
        if (name.endsWith(".class") && folders.stream().anyMatch(name::startsWith)) {
          ZipEntry entry = new ZipEntry(name);
          entry.setTimeLocal(DATE);
          copy.putNextEntry(entry);
          strip(new ClassFile(new DataInputStream(jar.getInputStream(jar.getEntry(name)))))
              .write(new DataOutputStream(copy));
        }
      }
    }
  }

  private static ClassFile strip(ClassFile type) {
    type.getFields().removeIf(field -> (field.getAccessFlags() & VISIBLE) == 0);
    type.getMethods().removeIf(method -> (method.getAccessFlags() & VISIBLE) == 0);
    type.getMethods().forEach(MethodInfo::removeCodeAttribute);
    type.removeAttribute("BootstrapMethods");
    type.compact();
    return type;
  }
}
