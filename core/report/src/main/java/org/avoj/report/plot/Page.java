package org.avoj.report.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.avoj.api.internal.Words.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.avoj.survey.finding.Findings;

/** A self-contained web page. All text is escaped, so names and paths stay text. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #22272e; background: #fff;
             max-width: 1180px; margin: 2em auto; padding: 0 1em }
      h1 { font-size: 1.6em; margin-bottom: .1em }
      h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #d8dce1 }
      .lead, figcaption, .notes { color: #57606a }
      .worries { background: #fff7e6; border-left: 4px solid #e09a12; padding: .7em 1em .7em 2em }
      .verdict { font-weight: 600; margin-bottom: -.5em }
      details { margin: .6em 0 } summary { cursor: pointer; color: #0b5cad }
      details h2 { margin-top: 1em }
      li { margin: .25em 0; overflow-wrap: anywhere }
      figure { display: inline-block; vertical-align: top; margin: .6em 4px .6em 0; max-width: 100%% }
      figcaption { font-size: 13px; padding: 0 14px 0 66px }
      figure > svg { display: block; font-size: 12px; fill: #22272e }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums }
      th, td { text-align: left; vertical-align: top; padding: .3em 1.4em .3em 0;
               border-bottom: 1px solid #e8eaed }
      .sheet { margin-bottom: 1.5em } .sheet table { margin-top: .6em }
      @media print {
        body { font-size: 12px; margin: 0; padding: 0 } table { font-size: 11px }
        figure, tr { break-inside: avoid }
        .sheet figure { zoom: .6 } .sheet figcaption { font-size: 16px }
        .sheet ~ details:not([open]) { display: none } .sheet ~ details { break-before: page }
      }
      @page { margin: 10mm }
      </style></head>
      <body><h1>%1$s</h1>
      """;

  /** What XML or HTML forbids even as an entity: controls, lone surrogates and noncharacters. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{IsNoncharacter_Code_Point}&&[^\\t\\n\\r]]");

  private static final String REPLACEMENT_CHARACTER = Character.toString(0xFFFD);

  private final String title;

  /** The HTML in pieces, so that the large figures are copied only once. */
  private final List<String> body = new ArrayList<>();

  public Page(String title) {
    this.title = title;
  }

  static String escape(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll(REPLACEMENT_CHARACTER)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public Page lead(String text) {
    return element("p class=\"lead\"", "p", text);
  }

  public Page heading(String text) {
    return element("h2", "h2", text);
  }

  public Page paragraph(String text) {
    return element("p", "p", text);
  }

  /** The warnings, then the notes. */
  public Page findings(Findings findings) {
    return warnings(findings).notes(findings.notes());
  }

  public Page notes(List<String> notes) {
    return list("notes", notes);
  }

  public Page warnings(Findings findings) {
    heading("What to worry about");
    if (findings.warnings().isEmpty()) {
      paragraph("None of avoj's checks raised a warning.");
    }
    return worries(findings.warnings());
  }

  public Page worries(List<String> warnings) {
    return list("worries", warnings);
  }

  /** The sentence that sums up the warnings below it. */
  public Page verdict(String text) {
    return element("p class=\"verdict\"", "p", text);
  }

  /** Sets apart what some code adds, to be printed on one sheet without the folds after it. */
  public Page sheet(Runnable content) {
    body.add("<section class=\"sheet\">");
    content.run();
    body.add("</section>\n");
    return this;
  }

  /** Folds away what some code adds to the page, until its summary is clicked. */
  public Page folded(String summary, Runnable content) {
    body.add("<details>");
    element("summary", "summary", summary);
    content.run();
    body.add("</details>\n");
    return this;
  }

  /** A figure half as wide as the page. */
  public Page figure(Plot plot, String caption) {
    return figure(plot, caption, 570, 460);
  }

  /** A figure of a size in pixels. Figures flow side by side. */
  public Page figure(Drawing drawing, String caption, int width, int height) {
    body.add("<figure style=\"width:" + width + "px\">");
    body.addAll(SvgCanvas.inPieces(drawing, width, height));
    body.add("<figcaption>" + escape(caption) + "</figcaption></figure>");
    return this;
  }

  /** Adds the body of another page, which may have been drawn on another thread. */
  public Page include(Page other) {
    body.addAll(other.body);
    return this;
  }

  /** A table whose first row holds the headings. */
  public Page table(List<List<String>> rows) {
    return table(rows.get(0), rows.subList(1, rows.size()));
  }

  public Page table(List<String> columns, List<List<String>> rows) {
    body.add("<table><tr>");
    columns.forEach(column -> element("th", "th", column));
    for (List<String> row : rows) {
      body.add("</tr><tr>");
      row.forEach(cell -> element("td", "td", cell));
    }
    body.add("</tr></table>\n");
    return this;
  }

  public String html() {
    return String.join("", pieces());
  }

  /** The HTML as it is stored, without a string of it all. */
  public byte[] utf8() {
    List<byte[]> encoded = pieces().stream().map(piece -> piece.getBytes(UTF_8)).toList();
    ByteBuffer all = ByteBuffer.allocate(encoded.stream().mapToInt(piece -> piece.length).sum());
    encoded.forEach(all::put);
    return all.array();
  }

  private List<String> pieces() {
    List<String> pieces = new ArrayList<>(body);
    pieces.add(0, format(HEAD, escape(title)));
    pieces.add("</body></html>\n");
    return pieces;
  }

  private Page list(String style, List<String> items) {
    if (!items.isEmpty()) {
      body.add("<ul class=\"" + style + "\">");
      items.forEach(item -> element("li", "li", item));
      body.add("</ul>\n");
    }
    return this;
  }

  private Page element(String opening, String closing, String text) {
    body.add("<" + opening + ">" + escape(text) + "</" + closing + ">\n");
    return this;
  }
}
