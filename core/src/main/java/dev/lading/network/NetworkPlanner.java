package dev.lading.network;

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
import java.util.List;
import java.util.Optional;

/** Registers network with the shared parts. */
@Internal
public final class NetworkPlanner implements Planner<NetworkPlan> {
    @Override
    public Schema schema() {
        return NetworkTables.SCHEMA;
    }

    @Override
    public List<String> objectives() {
        return NetworkPlan.OBJECTIVES;
    }

    @Override
    public Optional<Tables> readForeign(ForeignFile file, Messages messages) {
        return ProdhonReader.read(file.name(), file.text(), messages);
    }

    @Override
    public Problem<NetworkPlan> problem(Tables tables, Messages messages) {
        return new NetworkProblem(tables, messages);
    }

    @Override
    public NetworkPlan solve(Problem<NetworkPlan> problem, String method, String objective, Budget budget) {
        return new NetworkSearch((NetworkProblem) problem, objective).run(budget);
    }

    @Override
    public Verdict audit(Problem<NetworkPlan> problem, NetworkPlan plan) {
        return new NetworkAudit((NetworkProblem) problem).judge(plan);
    }

    @Override
    public PlanFormats<NetworkPlan> formats(Problem<NetworkPlan> problem) {
        return new NetworkFormats((NetworkProblem) problem);
    }
}
