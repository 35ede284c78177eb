import { addMessages } from "../messages";
import de from "./de.json";
import en from "./en.json";
import es from "./es.json";

addMessages({ en, de, es });
