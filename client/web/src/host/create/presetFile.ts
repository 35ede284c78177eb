/** What a teacher can turn on for any preset. */
export interface PresetOptions {
  askId: boolean;
  generatedNames: boolean;
}

/** Times are as "2027-03-14T23:59", or empty. */
export interface HomeworkSettings {
  title: string;
  opens: string;
  closes: string;
  zone: string;
}

export function withOptions(file: string, { askId, generatedNames }: PresetOptions): string {
  return `${file.trimEnd()}\n${askId ? "ask_id: yes\n" : ""}${generatedNames ? "names: generated\n" : ""}`;
}

export function titleOf(file: string): string {
  return /^title: (.*)/m.exec(file)?.[1] ?? "";
}

/** The homework preset with its title and its `homework` section replaced. */
export function withHomework(file: string, { title, opens, closes, zone }: HomeworkSettings): string {
  const section = [
    "homework:",
    opens && `  opens: ${opens.replace("T", " ")}`,
    closes && `  closes: ${closes.replace("T", " ")}`,
    `  time_zone: ${zone}`,
  ];
  return file
    .replace(/^homework:.*(\r?\n .*)*/m, () => section.filter(Boolean).join("\n"))
    .replace(/^title: .*/m, () => `title: ${JSON.stringify(title.trim())}`);
}
