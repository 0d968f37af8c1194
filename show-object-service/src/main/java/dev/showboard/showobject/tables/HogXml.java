package dev.showboard.showobject.tables;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads a Hog's cue list export as a table. Elements are matched loosely: in any case, at any depth. */
final class HogXml {
    // A Hog writes <?XML, which no parser accepts. Its line breaks stay, so that line numbers hold.
    private static final Pattern DECLARATION = Pattern.compile("(?i)\\A(\\s*)<\\?xml\\s[^>]*>");
    private static final Pattern LIST = Pattern.compile("(cue[-_]?)?list");

    private HogXml() {}

    static void read(String text, boolean withCues, Rows rows) {
        rows.startTable("Line", false);
        rows.add(0, List.of("type", "number", "cue", "name"));
        int lists = 0;
        try {
            Xml xml = new Xml(new StringReader(DECLARATION.matcher(text).replaceFirst("$1")));
            while (xml.nextWithin(0)) {
                if (LIST.matcher(xml.name()).matches()) {
                    lists++;
                    readList(xml, withCues, rows);
                }
            }
        } catch (XMLStreamException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw Tables.unreadable("The XML is broken or cut short" + where + ".");
        }
        if (lists == 0) {
            throw Tables.unreadable("The XML has no Cuelist element. Export cue lists from the console.");
        }
    }

    private static void readList(Xml xml, boolean withCues, Rows rows) throws XMLStreamException {
        String list = xml.attribute("number");
        rows.add(xml.line(), List.of("list", list, "", xml.attribute("name")));
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (withCues && xml.name().equals("cue")) {
                String cue = xml.attribute("number");
                String cell = cue.isBlank() ? Rows.UNUSABLE + "no number" : cue;
                rows.add(xml.line(), List.of("list", list, cell, xml.attribute("name")));
            }
        }
    }
}
