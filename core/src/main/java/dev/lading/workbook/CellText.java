package dev.lading.workbook;

import dev.lading.Time;
import dev.lading.table.Numbers;
import dev.lading.table.TimeText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Spells a workbook's numbers by what their formats say that they are: dates, times, padded ids or plain numbers. */
final class CellText {
    /** As many as a spreadsheet shows. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|am/pm|a/p");

    /** A time of fewer days than this is a time, and no date of 1900. */
    private static final int FIRST_DATE = 367;

    private static final int LAST_DATE = 2_958_465;

    private enum Kind {
        NUMBER,
        PADDED,
        TIME
    }

    private final boolean from1904;
    private final Map<String, Kind> kinds = new HashMap<>();

    CellText(boolean from1904) {
        this.from1904 = from1904;
    }

    String of(double value, int index, @Nullable String format) {
        Kind kind = format == null ? Kind.NUMBER : kinds.computeIfAbsent(format, key -> kind(index, key));
        if (kind == Kind.TIME && value >= 0 && value <= LAST_DATE) {
            long seconds = Math.round(value * 86_400);
            return value < FIRST_DATE
                    ? TimeText.clock((double) seconds)
                    : Time.of((from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                                    .atStartOfDay()
                                    .plusSeconds(seconds))
                            .toString();
        }
        String number = value == (int) value || !Double.isFinite(value)
                ? Numbers.exact(value)
                : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
        return kind == Kind.PADDED && format != null && number.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - number.length())) + number
                : number;
    }

    private static Kind kind(int index, String format) {
        if (format.matches("00+")) {
            return Kind.PADDED;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        return DateUtil.isInternalDateFormat(index)
                        || (codes.matches("(?s).*[ydhms].*")
                                && !codes.matches("(?s).*([#?]|general).*")
                                && !codes.startsWith("0"))
                ? Kind.TIME
                : Kind.NUMBER;
    }
}
