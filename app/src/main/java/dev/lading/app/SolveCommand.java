package dev.lading.app;

import dev.lading.Lading;
import dev.lading.Options;
import dev.lading.Plan;
import dev.lading.Problem;
import picocli.CommandLine.Command;

@Command(name = "solve", description = "Plan a problem. Ctrl-C ends the run and writes the best plan so far.")
final class SolveCommand extends PlanningCommand {
    @Override
    <S extends Plan> Product plan(Problem<S> problem, Options options) {
        S plan = Lading.solve(problem, options);
        return new Product(
                "plan",
                isComplete(plan),
                Summary.of(problem, plan, options),
                () -> Lading.toJson(problem, plan),
                files -> Lading.writePlan(problem, plan, files));
    }
}
