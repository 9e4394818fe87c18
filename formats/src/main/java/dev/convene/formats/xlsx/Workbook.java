package dev.convene.formats.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the sheets of a workbook share: their names, the strings, and which styles show dates. */
final class Workbook {
  /** Quoted text, colours and locales, and escaped characters. */
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general");

  private final ZipFile archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private boolean awaitsCalculation;
  private boolean startsIn1904;

  record Sheet(String name, String part, boolean visible) {}

  private record Relation(String type, String part) {}

  Workbook(ZipFile archive) throws IOException, XMLStreamException {
    this.archive = archive;
    String main = part(relations(""), "officeDocument").orElse("xl/workbook.xml");
    Map<String, Relation> relations = relations(main);
    for (XmlPart xml = open(main); xml.next(); ) {
      Relation relation = relations.get(xml.attribute("id"));
      if (xml.is("sheet") && relation != null && relation.type().equals("worksheet")) {
        sheets.add(
            new Sheet(
                xml.attribute("name"),
                relation.part(),
                xml.attribute("state").matches("|visible")));
      }
      awaitsCalculation |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
      startsIn1904 |= xml.is("workbookPr") && xml.flag("date1904");
    }
    if (sheets.isEmpty()) {
      throw new XMLStreamException("there is no sheet");
    }
    Optional<String> shared = part(relations, "sharedStrings");
    if (shared.isPresent()) {
      readStrings(open(shared.get()));
    }
    Optional<String> styles = part(relations, "styles");
    if (styles.isPresent()) {
      readStyles(open(styles.get()));
    }
  }

  XmlPart open(String part) throws IOException, XMLStreamException {
    return new XmlPart(archive, part);
  }

  private Optional<String> part(Map<String, Relation> relations, String type) {
    return relations.values().stream()
        .filter(
            relation -> relation.type().equals(type) && archive.getEntry(relation.part()) != null)
        .map(Relation::part)
        .findFirst();
  }

  /** The parts that one part refers to, by their ids. */
  private Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Relation> relations = new HashMap<>();
    if (archive.getEntry(list) == null) {
      return relations;
    }
    for (XmlPart xml = open(list); xml.next(); ) {
      String type = xml.attribute("Type");
      String target = xml.attribute("Target");
      if (xml.is("Relationship")) {
        relations.put(
            xml.attribute("Id"),
            new Relation(
                type.substring(type.lastIndexOf('/') + 1),
                target.startsWith("/")
                    ? target.substring(1)
                    : (folder + target).replaceAll("[^/]+/\\.\\./", "")));
      }
    }
    return relations;
  }

  private void readStrings(XmlPart xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("si")) {
        strings.add(xml.richText());
      }
    }
  }

  private void readStyles(XmlPart xml) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    while (xml.next()) {
      if (xml.is("numFmt")) {
        codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
      } else if (xml.is("cellXfs")) {
        for (int style = 0; xml.nextWithin("cellXfs"); ) {
          if (xml.is("xf")) {
            String id = xml.attribute("numFmtId");
            String code = codes.get(id);
            // The numbers are those of the formats for dates and times that need no code.
            dateStyles.set(
                style++,
                code != null
                    ? showsDate(code)
                    : id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]"));
          }
        }
        return;
      }
    }
  }

  /** A date has no places for digits, as {@code 0.00 DKK} has, apart from parts of a second. */
  private static boolean showsDate(String code) {
    String bare = LITERALS.matcher(code).replaceAll("").replaceAll("(?i)s\\.0+", "s");
    return bare.matches("(?i).*[ymdhs].*") && !bare.matches(".*[0#?].*");
  }

  List<Sheet> sheets() {
    return sheets;
  }

  String string(int index) {
    return strings.get(index);
  }

  boolean isDateStyle(int style) {
    return dateStyles.get(style);
  }

  /** Libraries that cannot calculate save 0 for a formula, and ask for it to be done on opening. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** A day's number as a date in ISO form. */
  String date(double serial) {
    LocalDateTime moment =
        (startsIn1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
            .atStartOfDay()
            .plusSeconds(Math.round(Math.max(-600_000, Math.min(2_900_000, serial)) * 86_400));
    return moment.toString().replace("T00:00", moment.getSecond() == 0 ? "" : "T00:00");
  }
}
