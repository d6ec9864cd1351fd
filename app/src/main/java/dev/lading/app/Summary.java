package dev.lading.app;

import dev.lading.Figure;
import dev.lading.Omission;
import dev.lading.Plan;
import dev.lading.Problem;
import dev.lading.Status;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.table.PlanFormats;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The few lines that a person reads after a run. */
final class Summary {
    private static final int OMISSIONS_SHOWN = 10;

    private Summary() {}

    static <S extends Plan> List<String> of(Problem<S> problem, S plan, boolean interrupted) {
        PlanFormats<S> formats = problem.planner().formats(problem);
        List<String> lines = new ArrayList<>(of(problem));
        lines.add("");
        lines.add("Status: " + Names.of(plan.status())
                + (plan.status() == Status.PARTIAL ? " (something mandatory is left out)" : ""));
        lines.add("Objectives: " + figures(plan.objectives()));
        List<Figure> items =
                plan.costs().stream().filter(item -> item.value() != 0).toList();
        if (items.size() > 1) {
            lines.add((plan.objectives().get(0).name().equals(Outcome.COST) ? "Costs: " : "Items: ") + figures(items));
        }
        lines.add("");
        lines.addAll(formats.describe(plan));
        lines.addAll(omissions(plan.unserved()));
        lines.add("");
        plan.run()
                .ifPresent(run -> lines.add((interrupted ? "Interrupted after " : "Searched for ")
                        + Numbers.fixed(run.seconds(), 1) + " s: "
                        + Names.counted(run.iterations(), "iteration") + ", " + Names.counted(run.threads(), "thread")
                        + ", seed " + run.seed()
                        + ". The plan passed the audit."));
        return lines;
    }

    static <S extends Plan> List<String> of(Problem<S> problem) {
        List<String> lines = new ArrayList<>(problem.planner().formats(problem).describe());
        lines.set(0, "Problem: " + problem.kind() + ", " + lines.get(0));
        return lines;
    }

    static String figures(List<Figure> figures) {
        return figures.stream()
                .map(figure -> figure.name() + " " + Numbers.brief(figure.value()))
                .collect(Collectors.joining(", "));
    }

    /** One of each reason comes first, so that a long list of one kind does not hide the others. */
    private static List<String> omissions(List<Omission> unserved) {
        if (unserved.isEmpty()) {
            return List.of();
        }
        Set<String> reasons = new HashSet<>();
        Set<Omission> shown = new LinkedHashSet<>(unserved.stream()
                .filter(omission -> reasons.add(omission.reason()))
                .toList());
        shown.addAll(unserved.subList(0, Math.min(unserved.size(), OMISSIONS_SHOWN)));
        List<String> lines = new ArrayList<>(List.of("", "Left out:"));
        shown.stream()
                .limit(OMISSIONS_SHOWN)
                .forEach(omission -> lines.add(omission.id() + " (" + omission.reason() + "): " + omission.message()));
        if (unserved.size() > OMISSIONS_SHOWN) {
            lines.add("... and " + (unserved.size() - OMISSIONS_SHOWN)
                    + " more, each with its reason in the plan's file");
        }
        return lines;
    }
}
