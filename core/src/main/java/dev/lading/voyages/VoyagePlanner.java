package dev.lading.voyages;

import dev.lading.Internal;
import dev.lading.Planner;
import dev.lading.Problem;
import dev.lading.Verdict;
import dev.lading.search.Budget;
import dev.lading.table.ForeignFile;
import dev.lading.table.Messages;
import dev.lading.table.PlanFormats;
import dev.lading.table.Schema;
import dev.lading.table.Tables;
import java.util.Optional;

/** Registers voyages with the shared parts. */
@Internal
public final class VoyagePlanner implements Planner<VoyagePlan> {
    @Override
    public Schema schema() {
        return VoyageTables.SCHEMA;
    }

    @Override
    public Optional<Tables> readForeign(ForeignFile file, Messages messages) {
        return ShipsReader.read(file.name(), file.text(), messages)
                .or(() -> LiLimReader.read(file.name(), file.text(), messages));
    }

    @Override
    public Problem<VoyagePlan> problem(Tables tables, Messages messages) {
        return new VoyageProblem(tables, messages);
    }

    @Override
    public VoyagePlan solve(Problem<VoyagePlan> problem, String method, String objective, Budget budget) {
        return new VoyageSearch((VoyageProblem) problem, budget).run();
    }

    @Override
    public Verdict audit(Problem<VoyagePlan> problem, VoyagePlan plan) {
        return new VoyageAudit((VoyageProblem) problem).judge(plan);
    }

    @Override
    public PlanFormats<VoyagePlan> formats(Problem<VoyagePlan> problem) {
        return new VoyageFormats((VoyageProblem) problem);
    }
}
