package dev.lading.workbook;

import dev.lading.table.Leaf;
import dev.lading.table.Messages;
import dev.lading.table.Sheet;
import dev.lading.table.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The present format. Sheets are streamed, since a travel matrix as POI's objects would take gigabytes. */
final class Xlsx implements Workbook {
    private static final long MOST_UNPACKED = 500L << 20;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Format(int index, @Nullable String code) {}

    private final String name;
    private final Messages messages;
    private final OPCPackage archive;
    private final List<Leaf> sheets = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private final ReadOnlySharedStringsTable strings;
    private boolean from1904;

    Xlsx(Path file, Messages messages) throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        this.messages = messages;
        name = TextFiles.name(file);
        checkSize(file);
        // By itself POI would refuse any part that packs well, as the styles of ordinary workbooks can. The size is
        // bounded above.
        org.apache.commons.compress.archivers.zip.ZipFile zip =
                org.apache.commons.compress.archivers.zip.ZipFile.builder()
                        .setPath(file)
                        .get();
        try {
            archive = OPCPackage.open(new ZipFileZipEntrySource(zip));
        } catch (OpenXML4JException | RuntimeException e) {
            zip.close();
            throw e;
        }
        boolean opened = false;
        try {
            strings = new ReadOnlySharedStringsTable(archive, false);
            list(new XSSFReader(archive));
            opened = true;
        } finally {
            if (!opened) {
                archive.revert();
            }
        }
    }

    /** The sizes that an archive states may be false, so they are counted too. */
    private void checkSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            double stated = zip.stream().mapToDouble(ZipEntry::getSize).sum();
            long counted = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        counted += read;
                        if (Math.max(stated, (double) counted) > MOST_UNPACKED) {
                            throw messages.fatal(
                                    name,
                                    0,
                                    "unpacks to more than 500 MB, the most that a workbook may; save large tables as CSV files in a folder");
                        }
                    }
                }
            }
        }
    }

    private void list(XSSFReader reader) throws IOException, OpenXML4JException, XMLStreamException {
        StylesTable styles = reader.getStylesTable();
        for (int index = 0; styles != null && index < styles.getNumCellStyles(); index++) {
            XSSFCellStyle style = styles.getStyleAt(index);
            formats.add(new Format(style.getDataFormat(), style.getDataFormatString()));
        }
        try (InputStream in = reader.getWorkbookData()) {
            for (XMLStreamReader xml = stream(in); xml.hasNext(); xml.next()) {
                from1904 |=
                        opens(xml, "workbookPr") && attribute(xml, "date1904").matches("1|true");
            }
        }
        for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
            each.next().close();
            PackagePart part = each.getSheetPart();
            String sheet = each.getSheetName();
            String source = name + " " + sheet;
            sheets.add(new Leaf(
                    sheet,
                    source,
                    () -> Workbook.guarded(
                            source,
                            messages,
                            () -> read(part, new Grid(sheet, source, new CellText(from1904), messages)))));
        }
    }

    /** It reads no document type, and so no entity from outside. */
    private static XMLStreamReader stream(InputStream in) throws XMLStreamException {
        return XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }

    private static boolean opens(XMLStreamReader xml, String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private static String attribute(XMLStreamReader xml, String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    private Optional<Sheet> read(PackagePart part, Grid grid) throws IOException, XMLStreamException {
        try (InputStream in = part.getInputStream()) {
            int row = 0;
            int column = -1;
            for (XMLStreamReader xml = stream(in); xml.hasNext(); xml.next()) {
                if (opens(xml, "c")) {
                    String reference = attribute(xml, "r");
                    column = Objects.checkIndex(reference.isEmpty() ? column + 1 : column(reference), MOST_COLUMNS);
                    cell(xml, row, column, grid);
                } else if (opens(xml, "row")) {
                    row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
                    column = -1;
                } else if (opens(xml, "mergeCell")) {
                    CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
                    grid.merge(new Grid.Merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
                }
            }
        }
        return grid.sheet();
    }

    private static int column(String reference) {
        int letters = 0;
        while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(reference.substring(0, letters));
    }

    private void cell(XMLStreamReader xml, int row, int column, Grid grid) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
        StringBuilder text = new StringBuilder();
        boolean formula = false;
        boolean phonetic = false;
        for (xml.next(); !(xml.isEndElement() && xml.getLocalName().equals("c")); xml.next()) {
            formula |= opens(xml, "f");
            phonetic |= opens(xml, "rPh");
            if (opens(xml, "v") || (opens(xml, "t") && !phonetic)) {
                text.append(xml.getElementText());
            }
        }
        String value = text.toString();
        if (value.isEmpty()) {
            if (formula && !type.equals("str")) {
                grid.uncalculated(row, column);
            }
            return;
        }
        switch (type) {
            case "", "n" -> {
                Format format = style < formats.size() ? formats.get(style) : new Format(0, null);
                grid.number(row, column, Double.parseDouble(value), format.index(), format.code());
            }
            case "s" ->
                grid.text(
                        row, column, strings.getItemAt(Integer.parseInt(value)).getString());
            case "b" -> grid.text(row, column, String.valueOf(value.equals("1")));
            default ->
                grid.text(
                        row,
                        column,
                        ESCAPE.matcher(value)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16)))));
        }
    }

    @Override
    public List<Leaf> sheets() {
        return sheets;
    }

    @Override
    public void close() {
        archive.revert();
    }
}
