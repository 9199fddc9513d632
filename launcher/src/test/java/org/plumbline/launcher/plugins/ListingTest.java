package org.plumbline.launcher.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.api.settings.Description;
import org.plumbline.api.settings.Parameter;
import org.plumbline.text.BadInputException;

class ListingTest {
    private static final Description CLIMB = Description.of(
                    "hill-climb",
                    "Goes up.",
                    Parameter.integer("steps", "How far.").atLeast(1),
                    Parameter.text("motto", "What it says.").orElse("up, \"up\""),
                    Parameter.number("slope", "How steep.").optional(),
                    Parameter.duration("rest", "A pause.")
                            .orElse(Duration.ofMinutes(1))
                            .withoutEffectOnResults())
            .withGuarantee("None.")
            .withReference("Folklore");
    private static final Catalogue CATALOGUE = new Catalogue(
            List.of(new Plugin<>(null, CLIMB, "climb.jar", "1.2", "digest")),
            List.of(new Plugin<>(null, Description.of("hill", "Has a top."), "built-in", "0.1.0", "")),
            List.of(),
            List.of());

    private final StringWriter out = new StringWriter();

    @Test
    void listShowsOriginAndVersionInColumns() {
        Listing.list(CATALOGUE, new PrintWriter(out));
        assertThat(out.toString()).isEqualToNormalizingNewlines("""
                Algorithms
                  hill-climb  climb.jar 1.2   Goes up.

                Problems
                  hill        built-in 0.1.0  Has a top.
                """);
    }

    @Test
    void describeShowsAllThatIsDeclaredUnderAnySpelling() {
        Listing.describe(CATALOGUE, "Hill_Climb", new PrintWriter(out));
        assertThat(out.toString()).isEqualToNormalizingNewlines("""
                hill-climb (algorithm, climb.jar 1.2)
                  Goes up.

                Parameters
                  steps: a whole number, at least 1; required
                      How far.
                  motto: text; default "up, \\"up\\""
                      What it says.
                  slope: a number; optional
                      How steep.
                  rest: a duration, such as 10m; default "60s"
                      A pause. It has no effect on results.

                Guarantee
                  None.

                Reference
                  Folklore
                """);
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> Listing.describe(CATALOGUE, "hil-climb", new PrintWriter(out)))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("hil-climb; did you mean hill-climb?");
    }
}
