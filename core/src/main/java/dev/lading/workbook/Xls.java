package dev.lading.workbook;

import dev.lading.table.Leaf;
import dev.lading.table.Messages;
import dev.lading.table.Sheet;
import dev.lading.table.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;

/** The old binary format, which is read whole. */
final class Xls implements Workbook {
    private static final long LARGEST = 100L << 20;

    private final String name;
    private final Messages messages;
    private final HSSFWorkbook book;

    Xls(Path file, Messages messages) throws IOException {
        this.messages = messages;
        name = TextFiles.name(file);
        if (Files.size(file) > LARGEST) {
            throw messages.fatal(name, 0, "is larger than 100 MB, the most that an .xls file may be");
        }
        try (InputStream in = Files.newInputStream(file)) {
            book = new HSSFWorkbook(in, false);
        }
    }

    @Override
    public List<Leaf> sheets() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(index -> {
                    String source = name + " " + book.getSheetName(index);
                    return new Leaf(
                            book.getSheetName(index),
                            source,
                            () -> Workbook.guarded(source, messages, () -> read(index, source)));
                })
                .toList();
    }

    private Optional<Sheet> read(int index, String source) {
        Grid grid = new Grid(
                book.getSheetName(index),
                source,
                new CellText(book.getInternalWorkbook().isUsing1904DateWindowing()),
                messages);
        book.getSheetAt(index).forEach(row -> row.forEach(cell -> add(cell, grid)));
        book.getSheetAt(index)
                .getMergedRegions()
                .forEach(range -> grid.merge(
                        new Grid.Merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn())));
        return grid.sheet();
    }

    private static void add(Cell cell, Grid grid) {
        int row = cell.getRowIndex() + 1;
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == org.apache.poi.ss.usermodel.CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                grid.number(
                        row,
                        column,
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> grid.text(row, column, cell.getStringCellValue());
            case BOOLEAN -> grid.text(row, column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                grid.text(
                        row,
                        column,
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> {}
        }
    }

    /** It holds no file open. */
    @Override
    public void close() {}
}
