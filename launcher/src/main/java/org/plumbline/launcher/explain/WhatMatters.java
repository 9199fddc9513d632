package org.plumbline.launcher.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.api.formula.Formula;
import org.plumbline.api.problem.Objective;
import org.plumbline.api.problem.Requirement;
import org.plumbline.api.space.Point;
import org.plumbline.decision.Advice;
import org.plumbline.decision.Decision;
import org.plumbline.decision.read.Criteria;
import org.plumbline.decision.statistics.Interval;
import org.plumbline.engine.formulas.BoundFormulas;
import org.plumbline.report.display.Wording;
import org.plumbline.report.explanation.Explanation;
import org.plumbline.results.manifest.Manifest;

/** Gathers what surrogates say near the chosen setting, and leaves out whatever rests on a poor one. */
final class WhatMatters {
    private static final double LEAST_PREDICTED = 0.6;
    private static final double TOLERANCE = 0.01;
    private static final int MOST_VARIABLES = 100;
    private static final int MOST_MODELS = 40;
    private static final int MOST_CURVES = 240;
    private static final int CHECKED_SAMPLES = 64;

    private final Decision decision;
    private final Criteria criteria;
    private final BoundFormulas formulas;
    private final Vicinity vicinity;
    private final ModelFitter models;
    private final Importance importance;
    private final Map<String, Optional<Modeled>> modeled = new LinkedHashMap<>();
    private final Map<String, Explanation.Effects> effects = new LinkedHashMap<>();
    private final List<String> poor = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    private WhatMatters(Decision decision, Simulated simulated, BoundFormulas formulas, Vicinity vicinity) {
        this.decision = decision;
        this.formulas = formulas;
        this.vicinity = vicinity;
        criteria = decision.criteria();
        models = new ModelFitter(simulated, formulas, vicinity);
        importance = new Importance(vicinity);
    }

    /**
     * Explains one decision.
     *
     * @param cases the replies in each case but the usual
     * @param others the other responses and formulas, by name
     */
    static Explanation.Estimates of(
            Decision decision,
            Point answer,
            Simulated simulated,
            List<Simulated> cases,
            BoundFormulas formulas,
            Map<String, Formula> others) {
        List<String> names = decision.problem().variables().stream()
                .map(Manifest.Variable::name)
                .toList();
        if (answer.space().isRows()) {
            return Explanation.Estimates.none(
                    "The settings are a list of alternatives, so no variable moves by itself.");
        }
        if (names.size() > MOST_VARIABLES) {
            return Explanation.Estimates.none("No model is made of more than " + MOST_VARIABLES + " variables.");
        }
        Vicinity vicinity = new Vicinity(answer, names);
        int needed = Math.max(ModelFitter.LEAST_SETTINGS, 2 * vicinity.factors.size());
        if (simulated.counts.size() < needed) {
            return Explanation.Estimates.none("A model needs at least " + needed + " settings, and the folder has "
                    + simulated.counts.size() + ".");
        }
        return new WhatMatters(decision, simulated, formulas, vicinity)
                .estimates(
                        others,
                        cases.stream()
                                .filter(one -> one.counts.size() >= ModelFitter.LEAST_SETTINGS)
                                .map(one -> new ModelFitter(one, formulas, vicinity))
                                .toList());
    }

    private Explanation.Estimates estimates(Map<String, Formula> others, List<ModelFitter> cases) {
        for (Objective objective : criteria.objectives()) {
            model(
                    objective.name(),
                    formulas.subject(objective.name()),
                    objective.goal().orient(1));
        }
        List<ModeledLimit> limits = criteria.requirements().stream()
                .flatMap(requirement -> limit(requirement, cases).stream())
                .toList();
        Function<String, Interval> measured =
                name -> name.equals(criteria.first().name())
                        ? decision.estimate()
                        : decision.chosen().mean(name);
        Slices slices = new Slices(vicinity, measured);
        List<Explanation.Curve> curves = curves(slices, measured);
        others.forEach((name, formula) -> model(name, formula, 1));
        if (!poor.isEmpty()) {
            omissions.add(
                    0,
                    "Left out, since the model predicts too little of it for settings that it has not seen: "
                            + Wording.list(poor, 8) + ".");
        }

        Optional<Modeled> objective = modeled.getOrDefault(criteria.first().name(), Optional.empty())
                .filter(any -> !criteria.isTradeOff()
                        && limits.size() == criteria.requirements().size());
        double sign = criteria.goal().orient(1);
        double tolerance = Math.max(
                TOLERANCE * Math.abs(decision.estimate().value()),
                decision.estimate().hasWidth() ? decision.estimate().half() : 0);
        boolean sound = decision.advice() == Advice.USE || decision.advice() == Advice.KEEP_START;
        List<Explanation.Leeway> leeways = objective.filter(any -> sound && tolerance >= 0).stream()
                .flatMap(model ->
                        slices.factors().stream().map(factor -> slices.leeway(factor, model, sign, tolerance, limits)))
                .toList();
        Optional<Prices> pricing = objective
                .filter(any -> !limits.isEmpty() && decision.advice() != Advice.NONE_MEETS)
                .map(model -> new Prices(vicinity, importance.samples, model, sign, limits))
                .filter(Prices::haveAnOptimum);
        List<Explanation.Price> prices = pricing.map(Prices::all).orElse(List.of());
        if (prices.size() < criteria.requirements().size() && !criteria.isTradeOff()) {
            omissions.add(
                    objective.isEmpty()
                            ? "The limits have no prices, which take a good model of the objective, and a model of each limit."
                            : pricing.isEmpty()
                                    ? "The limits have no prices, since no setting near this one is expected to keep them all."
                                    : "A limit has no price where one that is poorly modeled may decide the best setting.");
        }
        return new Explanation.Estimates(List.copyOf(effects.values()), curves, leeways, tolerance, prices, omissions);
    }

    /** A limit holds in every case, so the worst counts. It is named after the case that decides at the answer. */
    private Optional<ModeledLimit> limit(Requirement limit, List<ModelFitter> cases) {
        String name = formulas.nameOf(limit);
        Formula whole = formulas.subject(limit.response());
        Formula subject = whole.isList() ? whole.extreme(limit.isUpper()) : whole;
        double sign = limit.isUpper() ? 1 : -1;
        boolean good = model(name, subject, sign).isPresent();
        String deciding = decision.chosen().decidingCase(limit);
        if (!modeled.containsKey(name) || (cases.isEmpty() && !deciding.isEmpty())) {
            return Optional.empty();
        }
        Optional<Modeled> worst = models.of(name, subject, sign);
        for (ModelFitter one : cases) {
            Optional<Modeled> own = one.of(name, subject, sign);
            good &= predicted(own) >= LEAST_PREDICTED;
            worst = worst.flatMap(before ->
                    own.map(model -> before.orWorse(model, sign, name + (deciding.isEmpty() ? "" : "@" + deciding))));
        }
        boolean doubtful = !good;
        return worst.map(model -> new ModeledLimit(limit, model, doubtful));
    }

    private double predicted(Optional<Modeled> model) {
        return model.map(one -> one.predicted(importance.samples.subList(0, CHECKED_SAMPLES)))
                .orElse(0.0);
    }

    /** Of all that are modeled so far; if those are too many, of the strongest effects. */
    private List<Explanation.Curve> curves(Slices slices, Function<String, Interval> measured) {
        return modeled.values().stream()
                .flatMap(Optional::stream)
                .filter(model -> measured.apply(model.name()).known())
                .flatMap(model -> slices.factors().stream().map(factor -> Map.entry(model, factor)))
                .sorted(Comparator.comparingDouble(pair -> -effects.values().stream()
                        .filter(of -> of.response().equals(pair.getKey().name()))
                        .mapToDouble(of ->
                                of.importance().getOrDefault(pair.getValue().name(), 0.0))
                        .sum()))
                .limit(MOST_CURVES)
                .map(pair -> slices.curve(pair.getKey(), pair.getValue()))
                .toList();
    }

    private Optional<Modeled> model(String name, Formula formula, double sign) {
        if (!modeled.containsKey(name) && models.count() >= MOST_MODELS) {
            String full = "No more than " + MOST_MODELS + " responses are modeled.";
            omissions.remove(full);
            omissions.add(full);
            return Optional.empty();
        }
        return modeled.computeIfAbsent(name, absent -> {
            Optional<Modeled> model = models.of(name, formula, sign);
            double predicted = predicted(model);
            if (!(predicted >= LEAST_PREDICTED)) {
                poor.add(Wording.clip(name));
                return Optional.empty();
            }
            effects.put(name, new Explanation.Effects(name, importance.of(model.orElseThrow()), predicted));
            return model;
        });
    }
}
