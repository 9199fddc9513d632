import org.jspecify.annotations.NullMarked;

/** One run of one algorithm on one problem. Java callers start at {@link org.plumbline.engine.Optimization}. */
@NullMarked
@SuppressWarnings("module") // The modules that a qualified export names are compiled later.
module org.plumbline.engine {
    requires static org.jspecify;
    requires transitive org.plumbline.api;
    requires commons.math3;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;

    exports org.plumbline.engine;
    exports org.plumbline.engine.bounds to
            org.plumbline.decision,
            org.plumbline.launcher,
            org.plumbline.report,
            org.plumbline.results;
    exports org.plumbline.engine.formulas to
            org.plumbline.launcher;
    exports org.plumbline.engine.random to
            org.plumbline.launcher,
            org.plumbline.results;

    uses org.plumbline.api.algorithm.AlgorithmProvider;
    uses org.plumbline.api.problem.ProblemProvider;
}
