package org.plumbline.launcher.python;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.plumbline.api.space.Point;
import org.plumbline.launcher.runs.Watcher;
import org.plumbline.results.manifest.Pair;

/** Passes notices, recommendations and progress on to Python. Progress goes in steps, so that it never fills the pipe. */
final class PythonProgress implements Watcher {
    private static final double STEP = 0.002;
    private static final Gson JSON = new Gson();

    private final PythonPipe pipe;
    private long runs = 1;
    private double done;
    private double reported;

    PythonProgress(PythonPipe pipe) {
        this.pipe = pipe;
    }

    @Override
    public synchronized void begin(long missing, long stored) {
        runs = Math.max(1, missing);
    }

    @Override
    public synchronized void advance(double share) {
        done += share / (double) runs;
        if (done >= reported + STEP) {
            reported = done;
            pipe.send("progress", new JsonPrimitive(Math.min(1, done)));
        }
    }

    @Override
    public void recommended(Pair pair, int run, Point solution, long observations) {
        JsonObject said = new JsonObject();
        said.add("solution", JSON.toJsonTree(solution.values()));
        said.addProperty("observations", observations);
        said.addProperty("problem", pair.problem());
        said.addProperty("algorithm", pair.algorithm());
        said.addProperty("run", run);
        pipe.send("recommended", said);
    }

    @Override
    public void tell(String message) {
        pipe.send("notice", new JsonPrimitive(message));
    }
}
