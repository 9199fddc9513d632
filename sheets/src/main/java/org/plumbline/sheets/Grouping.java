package org.plumbline.sheets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a column separates thousands, as shown by a cell that has both marks, such as {@code 1,840.5} or {@code 1 840,5}.
 *
 * @param number the form of each number in the column
 */
record Grouping(String example, long line, String separator, Pattern number) {
    private static final Pattern BOTH_MARKS =
            Pattern.compile("\\D?\\d++([,.' \u2019])\\d{3}(?:\\1\\d{3})*+(?!\\1)([,.])\\d++");

    /** Empty unless the cell has a separator and another mark for its decimals. */
    static Optional<Grouping> shownBy(String cell, long line) {
        Matcher marks = BOTH_MARKS.matcher(cell);
        if (!marks.matches()) {
            return Optional.empty();
        }
        String whole = "([1-9]\\d{0,2}(" + Pattern.quote(marks.group(1)) + "\\d{3})++|\\d*+)";
        String fraction = "(" + Pattern.quote(marks.group(2)) + "\\d*+)?";
        Pattern number = Pattern.compile("[-+\u2212]?" + whole + fraction + "([eE][-+]?\\d++)?");
        return Optional.of(new Grouping(cell, line, marks.group(1), number));
    }

    /** A number without its separators; empty if its marks are others, or stand elsewhere. */
    Optional<String> strip(String cell) {
        return number.matcher(cell).matches() ? Optional.of(cell.replace(separator, "")) : Optional.empty();
    }
}
