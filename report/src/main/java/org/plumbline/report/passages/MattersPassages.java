package org.plumbline.report.passages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.api.problem.Goal;
import org.plumbline.api.problem.Requirement;
import org.plumbline.decision.Decision;
import org.plumbline.report.display.Grid;
import org.plumbline.report.display.Quantity;
import org.plumbline.report.display.Wording;
import org.plumbline.report.explanation.Explanation;

/** What matters near the chosen setting, how far each variable can move, and what the limits cost, all by a model. */
public record MattersPassages(Decision decision, Explanation.Estimates estimates) {
    private static final double SLIGHT = 0.05;

    /** A price whose interval goes from nothing to so many times its estimate is left to the table. */
    private static final double VAGUE = 3;

    private static final int MOST_NAMED = 3;
    private static final int MOST_RESPONSES = 6;
    private static final int MOST_VARIABLES = 30;

    /** In a few sentences; nothing where no model was good enough. */
    public Passage brief() {
        List<String> sentences = new ArrayList<>();
        estimates.effects().stream()
                .filter(of -> of.response().equals(decision.criteria().first().name()))
                .forEach(of -> sentences.add(leading(of)));
        List<String> idle = variables().stream()
                .filter(name -> estimates.effects().stream()
                        .allMatch(of -> of.importance().getOrDefault(name, 0.0) < SLIGHT))
                .map(Wording::clip)
                .toList();
        if (!idle.isEmpty() && estimates.omissions().isEmpty()) {
            sentences.add("No response depends much on " + Wording.list(idle, 2 * MOST_NAMED) + ".");
        }
        estimates.prices().stream()
                .filter(price -> price.binding() && price.gain().known())
                .sorted(Comparator.comparingDouble(price -> -price.gain().value()))
                .limit(MOST_NAMED)
                .forEach(price -> sentences.add(price(price)));
        return new Passage("What matters, by a model's estimates", sentences, Grid.EMPTY);
    }

    /** The tables, and what was left out of them. */
    public List<Passage> tables() {
        return Stream.of(importance(), prices()).filter(Passage::hasContent).toList();
    }

    /** By their share in the first response. */
    public List<String> variables() {
        return estimates.effects().stream()
                .limit(1)
                .flatMap(first -> first.importance().entrySet().stream())
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private String leading(Explanation.Effects of) {
        List<String> names = variables().stream()
                .filter(name -> of.importance().getOrDefault(name, 0.0) >= SLIGHT)
                .limit(MOST_NAMED)
                .map(name -> Wording.clip(name) + " (" + share(of, name) + ")")
                .toList();
        return names.isEmpty() || of.importance().size() == 1
                ? ""
                : "Near this setting, " + Wording.clip(of.response()) + " depends most on "
                        + Wording.list(names, MOST_NAMED) + ".";
    }

    private String price(Explanation.Price price) {
        String loosening = "Loosening " + requirement(price) + " to " + loosened(price) + " would ";
        String verb = decision.criteria().goal() == Goal.MINIMIZE ? "save" : "gain";
        if (price.gain().high() == 0) {
            return loosening + verb + " nothing, though a wider limit would.";
        }
        return price.gain().low() == 0
                        && price.gain().high() > VAGUE * price.gain().value()
                ? "The observations do not show whether loosening " + requirement(price) + " to " + loosened(price)
                        + " would " + verb + " anything."
                : loosening + verb + " " + objective().difference(price.gain()) + ".";
    }

    private Passage importance() {
        List<Explanation.Effects> shown =
                estimates.effects().stream().limit(MOST_RESPONSES).toList();
        List<String> variables = variables().stream().limit(MOST_VARIABLES).toList();
        Grid.Columns<String> columns = new Grid.Columns<>(variables).text("Variable", Wording::clip);
        shown.forEach(of -> columns.figure(Wording.clip(of.response()), name -> share(of, name)));
        columns.text("Can move", this::leeway);
        List<String> sentences = new ArrayList<>();
        if (!shown.isEmpty()) {
            sentences.add(
                    "A model's estimates: the share of each response's variation near this setting that a variable"
                            + " takes part in. Variables that act together each count what they share.");
            sentences.add("In cross-validation the model predicted at least "
                    + Wording.percent(estimates.effects().stream()
                            .mapToDouble(Explanation.Effects::predicted)
                            .map(share -> Math.min(share, 0.99))
                            .min()
                            .orElseThrow())
                    + " of the variation of each.");
        }
        if (!estimates.leeways().isEmpty()) {
            sentences.add("One variable at a time can move as shown, while "
                    + (decision.criteria().hasRequirements()
                            ? "the limits are expected to hold"
                                    + (decision.chosen().cases().isEmpty() ? "" : " in every case") + " and "
                            : "")
                    + objective().name() + " gets worse by at most "
                    + objective().withUnit(objective().beside(estimates.tolerance(), decision.estimate())) + ".");
        }
        if (shown.size() < estimates.effects().size()
                || variables.size() < variables().size()) {
            sentences.add("effects.csv has all variables and responses.");
        }
        sentences.addAll(estimates.omissions());
        return new Passage("How much each variable matters", sentences, columns.grid());
    }

    private String leeway(String variable) {
        boolean ordered = decision.problem().variables().stream()
                .anyMatch(one -> one.name().equals(variable) && one.ordered());
        return estimates.leeways().stream()
                .filter(one -> one.variable().equals(variable))
                .map(one -> one.values().stream().map(Wording::clip).toList())
                .map(values ->
                        values.size() == 1 ? "only " + values.get(0) : String.join(ordered ? " to " : ", ", values))
                .findAny()
                .orElse("");
    }

    private Passage prices() {
        return new Passage(
                "The price of each limit",
                estimates.prices().isEmpty()
                        ? List.of()
                        : List.of("A model's estimate of what loosening one limit by a tenth would gain in "
                                + objective().name() + ". A limit binds if a clearly better setting lies beyond it."),
                new Grid.Columns<>(estimates.prices())
                        .text("Requirement", this::requirement)
                        .text("Binds", price -> price.binding() ? "yes" : "no")
                        .figure("Loosened to", price -> price.gain().known() ? loosened(price) : "")
                        .figure(
                                "Gain",
                                price -> objective().withUnit(objective().figure(price.gain())))
                        .figure("95% interval", price -> objective().range(price.gain()))
                        .grid());
    }

    private String requirement(Explanation.Price price) {
        return Quantity.requirement(decision.criteria(), Requirement.parse(price.requirement()));
    }

    private String loosened(Explanation.Price price) {
        Quantity limited = Quantity.of(
                decision.criteria(), Requirement.parse(price.requirement()).response());
        return limited.withUnit(limited.figure(price.loosened()));
    }

    private Quantity objective() {
        return Quantity.of(decision.criteria(), decision.criteria().first().name());
    }

    private static String share(Explanation.Effects of, String variable) {
        return Wording.percent(of.importance().getOrDefault(variable, Double.NaN));
    }
}
