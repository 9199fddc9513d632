package org.plumbline.api.space;

import java.math.BigDecimal;

/** The value of each level of a variable. */
sealed interface Levels permits NumberGrid, Labels {
    int size();

    BigDecimal decimal(int level);

    String text(int level);

    Object value(int level);

    /** The level of a value, or −1. */
    int levelOf(String text);
}
