package org.plumbline.report.passages;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.decision.Advice;
import org.plumbline.decision.Decision;
import org.plumbline.decision.read.RunRow;
import org.plumbline.engine.Ending;
import org.plumbline.engine.Verdict;
import org.plumbline.report.display.Grid;
import org.plumbline.report.display.Wording;
import org.plumbline.report.evidence.ProblemEvidence;
import org.plumbline.results.manifest.Manifest;
import org.plumbline.text.Lines;

/** Whether more budget would help, and what became of the algorithm's guarantee. */
public record BudgetPassage(ProblemEvidence evidence, Decision decision) {
    /** A search that is further from a known optimum than this share of the start's gap has room left, calm or not. */
    private static final double MOST_GAP_LEFT = 0.1;

    /** What one run says of more budget. Of several runs, the earliest outlook that any has stands for all. */
    private enum Outlook {
        GUARANTEE_OPEN("More budget is needed", "the budget ran out before the guarantee was earned"),
        OUTSIDE_LIMITS("More budget may help, unless no setting can meet the limits", "the search ended outside them"),
        FELL_BACK("More budget may well help", "fresh observations spoke against the search's own pick"),
        TOO_EARLY("More budget may well help", "the search saw too little to tell what it has missed"),
        IMPROVING("More budget may well help", "the search was still improving in its second half"),
        SHORT("More budget may help", "the search is still well short of the known optimum"),
        UNCLEAR("More budget may help", "the progress does not show that the search has levelled off"),
        TARGET("A harder target may find a better setting", "the search stopped at its target"),
        SETTLED("More budget is unlikely to help", "the objective had levelled off by the middle of the search"),
        WITHIN(
                "A smaller stop.within may find a slightly better setting",
                "by the search's model, none is better by more than that"),
        ENDED("More budget would not be used", "the search ended by itself"),
        OPTIMUM("More budget cannot help", "the search found the optimum");

        final String advice;
        final String reason;

        Outlook(String advice, String reason) {
            this.advice = advice;
            this.reason = reason;
        }
    }

    public Passage passage() {
        if (!decision.finished() || evidence.variablesHadNoEffect()) {
            return Passage.NONE;
        }
        return new Passage("Would more budget help?", List.of(advice(), seen()), Grid.EMPTY);
    }

    /** What the algorithm promises, and whether the runs earned it; nothing if it reports on no guarantee. */
    public Passage guarantee() {
        List<Boolean> reports = decision.runs().stream()
                .filter(run -> run.algorithm().equals(evidence.pair().algorithm.label()))
                .flatMap(run -> run.guarantee().stream())
                .toList();
        if (reports.isEmpty() || !decision.finished()) {
            return Passage.NONE;
        }
        Manifest.AlgorithmEntry algorithm = evidence.pair().algorithm;
        long met = reports.stream().filter(holds -> holds).count();
        String state = reports.size() == 1
                ? (met == 0
                        ? "was not met, so it does not cover this setting."
                        : decision.guaranteed().orElse(false)
                                ? "was met."
                                : "was met for another setting, but fresh observations speak for this one.")
                : "was met in " + met + " of " + Wording.count(reports.size(), "run") + ".";
        String given = algorithm.settings().entrySet().stream()
                .filter(setting ->
                        !setting.getKey().equals("type") && !setting.getKey().startsWith("neighborhood"))
                .sorted(Map.Entry.comparingByKey())
                .map(setting -> setting.getKey() + " = " + setting.getValue())
                .collect(Collectors.joining(", "));
        return new Passage(
                "Guarantee",
                List.of(
                        "The guarantee of " + Wording.clip(algorithm.label()) + " " + state,
                        algorithm.guarantee().isEmpty()
                                ? "To read it: plumbline describe "
                                        + Wording.clip(algorithm.plugin().type())
                                : "It reads: " + Lines.clip(algorithm.guarantee(), 1000),
                        given.isEmpty() ? "" : "Here " + Lines.clip(given, 500) + "."),
                Grid.EMPTY);
    }

    private String advice() {
        List<Outlook> outlooks = decision.runs().stream().map(this::outlook).toList();
        boolean optimal =
                decision.chosen().runs().stream().anyMatch(run -> run.truth().gap() == 0)
                        && !outlooks.contains(Outlook.GUARANTEE_OPEN);
        Outlook outlook = optimal ? Outlook.OPTIMUM : Collections.min(outlooks);
        int count = Collections.frequency(outlooks, outlook);
        String runs = outlooks.size() == 1
                ? ""
                : "in " + (count == outlooks.size() ? "every run" : count + " of " + outlooks.size() + " runs") + " ";
        boolean apart = outlook == Outlook.SETTLED
                && decision.runs().size() > 1
                && decision.candidates().stream()
                        .skip(1)
                        .filter(other -> !other.runs().isEmpty())
                        .anyMatch(decision::isClearlyBehind);
        return outlook.advice + ": " + runs + outlook.reason + "."
                + (apart ? " The runs ended at different levels, so more runs may." : "");
    }

    private Outlook outlook(RunRow run) {
        if (run.ending() != Ending.FINISHED && !run.guarantee().orElse(true) && !isStopRule(run)) {
            return Outlook.GUARANTEE_OPEN;
        }
        if (run.truth().gap() == 0) {
            return Outlook.OPTIMUM;
        }
        if (run.ending() == Ending.WITHIN && !fellBack(run)) {
            return Outlook.WITHIN;
        }
        if (run.ending() == Ending.FINISHED || isStopRule(run)) {
            return isStopRule(run) ? Outlook.TARGET : Outlook.ENDED;
        }
        if (decision.advice() == Advice.NONE_MEETS) {
            return Outlook.OUTSIDE_LIMITS;
        }
        if (run.verdict() == Verdict.NOT_MET || fellBack(run)) {
            return Outlook.FELL_BACK;
        }
        return switch (evidence.trend(run).prediction()) {
            case TOO_EARLY -> Outlook.TOO_EARLY;
            case IMPROVING -> Outlook.IMPROVING;
            case UNCLEAR -> Outlook.UNCLEAR;
            case SETTLED ->
                isShortOfOptimum(run)
                        ? Outlook.SHORT
                        : run.isWithin(evidence.criteria) ? Outlook.SETTLED : Outlook.UNCLEAR;
        };
    }

    private boolean fellBack(RunRow run) {
        return evidence.progress(run).stream()
                .reduce((earlier, later) -> later)
                .flatMap(last -> decision.candidate(last.setting()))
                .filter(pick -> pick.verdict() != Verdict.MET && !pick.setting().equals(run.setting()))
                .isPresent();
    }

    private static boolean isStopRule(RunRow run) {
        return run.ending() == Ending.OBJECTIVE || run.ending() == Ending.IMPROVEMENT || run.ending() == Ending.OPTIMUM;
    }

    private boolean isShortOfOptimum(RunRow run) {
        Double optimum = evidence.problem.optimum();
        return optimum != null
                && run.truth().gap() > MOST_GAP_LEFT * Math.abs(run.truth().startObjective() - optimum);
    }

    private String seen() {
        RunRow run = decision.run().orElseThrow();
        return (decision.runs().size() == 1 ? "It used " : "Run " + run.run() + " used ")
                + Wording.count(run.observations(), "observation")
                + evidence.visits()
                        .map(visits -> " on " + Wording.count(visits.tried(), "setting"))
                        .orElse("")
                + lastChange(run);
    }

    /** A search that has levelled off may still move among settings that it cannot tell apart. */
    private String lastChange(RunRow run) {
        if (run.settled() == 0) {
            return ", and never changed its recommendation.";
        }
        return outlook(run) == Outlook.SETTLED && 2 * run.settled() > run.observations()
                ? ". Since the middle it has moved only among settings that are about as good."
                : ", and last changed its recommendation after " + Wording.count(run.settled()) + ".";
    }
}
