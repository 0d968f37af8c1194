package dev.showboard.showobject.tables;

import dev.showboard.common.errors.ErrorCode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Reads the visible sheets of an .xlsx file, a row at a time. A formula gives the value that was saved with it. */
final class Workbook {
    private static final int MAX_STRINGS = 1_000_000;
    private static final int MAX_STRING_CHARS = 20 << 20;
    private static final int MAX_PARTS = 1_000;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]{1,40}([Ee][-+]?[0-9]{1,2})?");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");

    private final Archive archive;
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    static void read(byte[] file, Rows rows) {
        try {
            // Only a zip file's index, at its end, says reliably what it holds, and ZipFile needs a file to read it.
            Path copy = Files.createTempFile("showboard-import", ".xlsx");
            try (ZipFile zip = new ZipFile(Files.write(copy, file).toFile())) {
                new Workbook(new Archive(zip)).readSheets(rows);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Tables.unreadable("The workbook is damaged or cut short. Save it again as .xlsx or CSV.");
        }
    }

    private void readSheets(Rows rows) throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        Xml links = archive.open("xl/_rels/workbook.xml.rels");
        while (links.nextWithin(0) && parts.size() < MAX_PARTS) {
            String target = links.attribute("Target");
            parts.put(links.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
        if (archive.has("xl/sharedStrings.xml")) {
            readStrings(archive.open("xl/sharedStrings.xml"));
        }
        if (archive.has("xl/styles.xml")) {
            readStyles(archive.open("xl/styles.xml"));
        }
        Xml book = archive.open("xl/workbook.xml");
        while (book.nextWithin(0)) {
            if (book.name().equals("sheet") && !book.attribute("state").endsWith("idden")) {
                rows.startTable("Sheet “" + book.attribute("name") + "”, row", false);
                readRows(archive.open(Objects.requireNonNullElse(parts.remove(book.attribute("id")), "")), rows);
            }
        }
    }

    private void readStrings(Xml xml) throws XMLStreamException {
        long chars = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                String string = value(xml);
                strings.add(string);
                chars += string.length();
                if (strings.size() > MAX_STRINGS || chars > MAX_STRING_CHARS) {
                    throw ErrorCode.TOO_LARGE.because(
                            "The workbook holds too much text. Save the objects' sheet as CSV.");
                }
            }
        }
    }

    // Excel turns a typed 2.5 into the 2nd of May in some countries, and stores that as a number such as 45779.
    private void readStyles(Xml xml) throws XMLStreamException {
        Set<Integer> dateFormats = new HashSet<>();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("numfmt")) {
                String code = xml.attribute("formatCode");
                if (code.length() < 256
                        && DATE_PART
                                .matcher(FORMAT_LITERAL.matcher(code).replaceAll(""))
                                .find()) {
                    dateFormats.add((int) Short.parseShort(xml.attribute("numFmtId")));
                }
            } else if (xml.name().equals("cellxfs")) {
                int style = 0;
                for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                    if (xml.name().equals("xf")) {
                        String format = xml.attribute("numFmtId");
                        boolean builtIn = BUILT_IN_DATE.matcher(format).matches();
                        dateStyles.set(style++, builtIn || dateFormats.contains(whole(format, 0)));
                    }
                }
            }
        }
    }

    private void readRows(Xml xml, Rows rows) throws XMLStreamException {
        int number = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row")) {
                number = whole(xml.attribute("r"), number + 1);
                rows.add(number, cells(xml));
            }
        }
    }

    private List<String> cells(Xml xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("c")) {
                column = column(xml.attribute("r"), column + 1);
                String cell = cell(xml.attribute("t"), whole(xml.attribute("s"), 0), value(xml));
                if (!cell.isEmpty() && column < Rows.MAX_COLUMNS) {
                    while (cells.size() <= column) {
                        cells.add("");
                    }
                    cells.set(column, cell);
                }
            }
        }
        return cells;
    }

    private String cell(String type, int style, String value) {
        if (value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> value;
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "e" -> Rows.UNUSABLE + "a formula's error";
            default ->
                type.equals("d") || dateStyles.get(style)
                        ? Rows.UNUSABLE + "a date or time; format it as text and type it again"
                        : decimal(value);
        };
    }

    /** 2.3 is stored as 2.2999999999999998. */
    private static String decimal(String value) {
        if (!NUMBER.matcher(value).matches()) {
            return value;
        }
        return new BigDecimal(value, EXCEL_DIGITS).stripTrailingZeros().toPlainString();
    }

    /** The text of a cell or a shared string, without formulas and phonetic hints. */
    private static String value(Xml xml) throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "t", "v" -> Xml.append(value, xml.text());
                case "rph" -> xml.text();
                default -> {}
            }
        }
        return value.indexOf("_x") < 0
                ? value.toString()
                : ESCAPE.matcher(value)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static int column(String reference, int next) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 3) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column == 0 ? next : column - 1;
    }

    private static int whole(String text, int absent) {
        return text.isEmpty() ? absent : Integer.parseInt(text);
    }
}
