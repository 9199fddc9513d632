package org.plumbline.engine.adapter;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.plumbline.api.algorithm.Reading;
import org.plumbline.api.space.Point;

/** A reading whose objective is the value that steers the algorithm, even if the model gave none. */
record PenalizedReading(Reading reading, double value) implements Reading {
    @Override
    public Point solution() {
        return reading.solution();
    }

    @Override
    public OptionalInt scenario() {
        return reading.scenario();
    }

    @Override
    public boolean failed() {
        return false;
    }

    @Override
    public double objective(int objective) {
        Objects.checkIndex(objective, 1);
        return value;
    }

    @Override
    public double excess(int requirement) {
        return reading.excess(requirement);
    }

    @Override
    public OptionalDouble response(String name) {
        return reading.response(name);
    }
}
