package org.plumbline.launcher.analysis;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.api.problem.Problem;
import org.plumbline.launcher.config.ValidationContext;
import org.plumbline.launcher.config.plan.AlgorithmPlan;
import org.plumbline.launcher.config.plan.Plan;
import org.plumbline.launcher.config.plan.ProblemPlan;
import org.plumbline.text.BadInputException;

/** Analyzes every pair of problem and algorithm in a plan. */
public final class Analysis {
    private Analysis() {}

    /**
     * Prints the analysis with each schedule frozen at an iteration, and the law after that many iterations.
     *
     * @param notices hears why each pair that has no exact chain is skipped
     * @throws BadInputException before any output, with those reasons, if no pair can be, or a chain is
     *     faulty or too much work
     */
    public static void print(Plan plan, long iteration, boolean csv, PrintWriter out, Consumer<String> notices) {
        if (iteration < 0) {
            throw new BadInputException("--iteration is " + iteration + ", but must be at least 0");
        }
        List<String> skipped = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        int studied = forEachStudy(plan, iteration, ChainStudy::checkEffort, skipped::add, faults::add);
        if (studied == 0 || !faults.isEmpty()) {
            throw new BadInputException(
                    Stream.concat(skipped.stream(), faults.stream()).toList());
        }
        skipped.forEach(reason -> notices.accept(reason + ". It is skipped."));
        forEachStudy(
                plan,
                iteration,
                csv ? new CsvListing(plan, out)::print : new TextListing(out)::print,
                reason -> {},
                fault -> {
                    throw new BadInputException(fault);
                });
        out.flush();
    }

    /** Holds one problem and one chain at a time, since a sweep may have thousands. Returns how many it studied. */
    private static int forEachStudy(
            Plan plan, long iteration, Consumer<ChainStudy> action, Consumer<String> skip, Consumer<String> fault) {
        int studied = 0;
        String prefix = plan.file().getFileName() + ": cannot analyze ";
        for (ProblemPlan planned : plan.problems()) {
            String name = planned.label().text();
            try (ValidationContext context = ValidationContext.in(plan.folder(), false);
                    Problem problem = planned.open(context)) {
                Optional<String> refusal = Subject.refusal(problem, planned.aims());
                refusal.ifPresent(reason -> skip.accept(prefix + name + ": " + reason));
                for (AlgorithmPlan algorithm : refusal.isPresent() ? List.<AlgorithmPlan>of() : plan.algorithms()) {
                    String pair = prefix + algorithm.label().text() + " on " + name + ": ";
                    try {
                        Optional<ChainStudy> study = ChainStudy.of(planned, problem, algorithm, iteration);
                        study.ifPresentOrElse(
                                action,
                                () -> skip.accept(pair + algorithm.plugin().name()
                                        + " does not describe itself as a Markov chain"));
                        studied += study.isPresent() ? 1 : 0;
                    } catch (BadInputException reason) {
                        fault.accept(pair + reason.getMessage());
                    }
                }
            }
        }
        return studied;
    }
}
