package dev.lading.crossdock;

import dev.lading.Internal;
import dev.lading.Planner;
import dev.lading.Problem;
import dev.lading.Verdict;
import dev.lading.exact.Provable;
import dev.lading.road.exact.RoadProof;
import dev.lading.road.search.Dispatch;
import dev.lading.search.Budget;
import dev.lading.table.ForeignFile;
import dev.lading.table.Messages;
import dev.lading.table.Outcome;
import dev.lading.table.PlanFormats;
import dev.lading.table.Schema;
import dev.lading.table.Tables;
import java.util.List;
import java.util.Optional;

/** Registers crossdock with the shared parts. */
@Internal
public final class CrossdockPlanner implements Planner<CrossdockPlan> {
    @Override
    public Schema schema() {
        return CrossdockTables.SCHEMA;
    }

    @Override
    public List<String> objectives() {
        return List.of(CrossdockPlan.PROFIT);
    }

    @Override
    public Optional<Tables> readForeign(ForeignFile file, Messages messages) {
        return WenReader.read(file, messages);
    }

    @Override
    public Problem<CrossdockPlan> problem(Tables tables, Messages messages) {
        return new CrossdockProblem(tables, messages);
    }

    @Override
    public CrossdockPlan search(Problem<CrossdockPlan> problem, String objective, Budget budget) {
        return Dispatch.of(new CrossdockPlanning((CrossdockProblem) problem), objective, budget)
                .search();
    }

    @Override
    public boolean maximises() {
        return true;
    }

    @Override
    public Provable<CrossdockPlan> provable(Problem<CrossdockPlan> problem) {
        return new RoadProof<>(new CrossdockPlanning((CrossdockProblem) problem));
    }

    @Override
    public CrossdockPlan restate(CrossdockPlan plan, Outcome outcome) {
        return new CrossdockPlan(outcome, plan.routes());
    }

    @Override
    public Verdict audit(Problem<CrossdockPlan> problem, CrossdockPlan plan) {
        return new CrossdockAudit((CrossdockProblem) problem).judge(plan);
    }

    @Override
    public PlanFormats<CrossdockPlan> formats(Problem<CrossdockPlan> problem) {
        return new CrossdockFormats((CrossdockProblem) problem);
    }
}
