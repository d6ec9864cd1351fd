package dev.lading.road.rules;

import dev.lading.Plan;
import dev.lading.classic.Codec;
import dev.lading.classic.Encoding;
import dev.lading.classic.Setting;
import dev.lading.classic.Settings;
import dev.lading.road.Order;
import dev.lading.road.search.Dispatch;
import dev.lading.road.search.RoadPlanning;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import java.util.List;
import java.util.function.BiFunction;

/** What the road planners' encodings share: their task, and the way from a sketch to a plan. */
public final class RoadCodec<O extends Order, S extends Plan> implements Codec<Sketch, S> {
    private final RoadTask task;
    private final Dispatch<O, S> dispatch;
    private final BiFunction<RoadTask, Settings, Encoding<Sketch>> encodings;
    private final List<Setting> published;

    public RoadCodec(
            RoadPlanning<O, S> planning,
            BiFunction<RoadTask, Settings, Encoding<Sketch>> encodings,
            List<Setting> published,
            int plans,
            Budget budget) {
        this.encodings = encodings;
        this.published = published;
        task = planning.task(planning.orders(), RoadTask.Goal.COST);
        dispatch = Dispatch.ofMethod(planning, plans, budget);
    }

    @Override
    public Encoding<Sketch> encoding(Settings settings) {
        return encodings.apply(task, settings);
    }

    @Override
    public S plan(Sketch sketch) {
        return dispatch.adoptUntried(sketch.draft(task).orElseThrow());
    }

    @Override
    public List<Setting> published() {
        return published;
    }
}
