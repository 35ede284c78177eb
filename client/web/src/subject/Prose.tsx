/** The experimenter's own text. */
export function Prose({ html }: { html: string }) {
  // The server makes it from Markdown, with all raw markup escaped.
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
