package org.plumbline.api.space;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of an unordered variable: all words, all Booleans or all numbers. The places of an order share them. */
final class Labels implements Levels {
    private final List<?> values;
    private final List<String> texts;
    private final Map<String, Integer> levels = new HashMap<>();

    private Labels(List<?> values) {
        this.values = values;
        texts = values.stream()
                .map(value -> value instanceof BigDecimal number ? number.toPlainString() : value.toString())
                .toList();
    }

    static Labels of(String name, List<?> given) {
        boolean numbers = given.stream().allMatch(Number.class::isInstance);
        boolean flags = given.stream().allMatch(Boolean.class::isInstance);
        Labels labels = new Labels(given.stream()
                .map(value -> flags ? value : numbers ? plain(new BigDecimal(value.toString())) : value.toString())
                .toList());
        for (String text : labels.texts) {
            if (labels.levels.putIfAbsent(text, labels.levels.size()) != null) {
                throw new IllegalArgumentException(name + " repeats the value " + text);
            }
        }
        return labels;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Object value(int level) {
        return values.get(level);
    }

    List<String> texts() {
        return texts;
    }

    @Override
    public String text(int level) {
        return texts.get(level);
    }

    boolean isNumeric() {
        return !(values.get(0) instanceof String);
    }

    @Override
    public BigDecimal decimal(int level) {
        return values.get(level) instanceof Boolean flag
                ? BigDecimal.valueOf(flag ? 1 : 0)
                : (BigDecimal) values.get(level);
    }

    /** A number may be in any notation, and 1 and 0 stand for true and false. */
    @Override
    public int levelOf(String text) {
        Integer level = levels.get(text);
        if (level != null || !isNumeric()) {
            return level == null ? -1 : level;
        }
        try {
            BigDecimal wanted = new BigDecimal(text.strip());
            for (int other = 0; other < values.size(); other++) {
                if (decimal(other).compareTo(wanted) == 0) {
                    return other;
                }
            }
            return -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
