package dev.convene.formats.xlsx;

import java.io.IOException;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read from start to end. Namespaces are ignored. */
final class XmlPart {
  private final XMLStreamReader xml;

  /** The stream is closed with its archive. */
  XmlPart(ZipFile archive, String name) throws IOException, XMLStreamException {
    ZipEntry entry = archive.getEntry(name);
    if (entry == null) {
      throw new XMLStreamException(name + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    this.xml = factory.createXMLStreamReader(archive.getInputStream(entry));
  }

  /** Moves to the start of the next element, and says whether there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** The same, but stops at the end of the element with this name. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Empty if the element does not have it. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** A string that may be cut into runs with fonts of their own, without its phonetic guides. */
  String richText() throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(parent)) {
      if (is("rPh")) {
        while (nextWithin("rPh")) {
          text();
        }
      } else if (is("t")) {
        text.append(text());
      }
    }
    return text.toString().replace("_x000D_", "");
  }
}
