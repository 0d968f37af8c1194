package dev.showboard.showobject.tables;

import dev.showboard.common.errors.ErrorCode;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML from outside: no DTD or entity is read, and nothing that the parser keeps can grow without bound. */
// The parser's complaints. Without them, a native image fails on malformed XML instead of refusing it.
@RegisterResourceBundle(bundleName = "com.sun.org.apache.xerces.internal.impl.msg.XMLMessages", moduleName = "java.xml")
final class Xml {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NAMES = 5_000;
    private static final int MAX_CHARS_PER_STEP = 1 << 20;

    private final Set<String> names = new HashSet<>();
    private final XMLStreamReader parser;
    private int charsThisStep;
    private int depth;
    private String name = "";

    Xml(Reader source) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        parser = factory.createXMLStreamReader(new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = source.read(buffer, offset, length);
                charsThisStep += count;
                if (charsThisStep > MAX_CHARS_PER_STEP) {
                    throw ErrorCode.TOO_LARGE.because("The file holds a value far longer than any object needs.");
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        });
    }

    /** Moves to the next element inside the one at {@code parentDepth}, at any depth; 0 is the whole document. */
    boolean nextWithin(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && parser.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    int line() {
        return parser.getLocation().getLineNumber();
    }

    /** In lower case, without a prefix. */
    String name() {
        return name;
    }

    /** Matched in any case and with any prefix; empty when absent. */
    String attribute(String wanted) {
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (local(parser.getAttributeLocalName(i)).equalsIgnoreCase(wanted)) {
                return parser.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads to the end of the current element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, parser.getText());
            }
        }
        return text.toString();
    }

    static void append(StringBuilder cell, String more) {
        if (cell.append(more).length() > Rows.MAX_CELL_LENGTH) {
            throw ErrorCode.TOO_LARGE.because("The file has a cell of over " + Rows.MAX_CELL_LENGTH + " characters.");
        }
    }

    private int step() throws XMLStreamException {
        charsThisStep = 0;
        int event = parser.next();
        switch (event) {
            case XMLStreamConstants.DTD ->
                throw Tables.unreadable("The XML has a DOCTYPE, which is not read. Remove it.");
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(parser.getPITarget());
            case XMLStreamConstants.START_ELEMENT -> {
                depth++;
                names.add(parser.getLocalName());
                for (int i = 0; i < parser.getAttributeCount(); i++) {
                    names.add(parser.getAttributeLocalName(i));
                }
                name = local(parser.getLocalName()).toLowerCase(Locale.ROOT);
            }
            default -> {}
        }
        if (depth > MAX_DEPTH || names.size() > MAX_NAMES) {
            throw Tables.unreadable("The XML is nested too deeply, or has too many kinds of element.");
        }
        return event;
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
