package dev.lading.replan;

import dev.lading.Changes;
import dev.lading.InputException;
import dev.lading.Options;
import dev.lading.Plan;
import dev.lading.Planner;
import dev.lading.Problem;
import dev.lading.Time;
import dev.lading.search.Budget;
import dev.lading.table.Findings;
import dev.lading.table.Outcome;
import dev.lading.table.Row;
import dev.lading.table.TabledProblem;
import dev.lading.table.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The frame of a run that starts from an earlier plan: it settles what is held, and afterwards says what has changed. */
public final class Replanning<S extends Plan> {
    /** Releasing one hold can cost another its place, but seldom more than once. */
    private static final int MOST_PROBES = 3;

    private final TabledProblem<S> problem;
    private final Planner<S> planner;
    private final Requests requests;
    private final Map<String, List<Assignment>> before;
    private final Holds holds;

    private Replanning(TabledProblem<S> problem, S earlier, Options options) {
        this.problem = problem;
        planner = problem.planner();
        requests = options.requests();
        List<Assignment> assignments = planner.assignments(problem, earlier);
        before = byItem(assignments);
        holds = new HoldReader<>(problem, earlier, assignments)
                .read(requests, !options.method().equals(Planner.EXACT));
        if (holds.bind() && options.method().equals(Planner.EXACT)) {
            throw new InputException(
                    "method", "exact does not know locks, now or a change-cost; use search, or leave them out");
        }
    }

    /** Empty if the options have no plan to start from. */
    public static <S extends Plan> Optional<Replanning<S>> of(Problem<S> problem, Options options) {
        if (options.start().isEmpty() && !options.requests().equals(Requests.NONE)) {
            throw new InputException(
                    "from", "is missing; locks, moves, now and a change-cost need the plan to start from");
        }
        return options.start()
                .map(plan -> new Replanning<>(
                        (TabledProblem<S>) problem, problem.planner().planType().cast(plan), options));
    }

    static Set<String> items(Problem<?> problem) {
        return new HashSet<>(problem.tables().map(problem.planner().items(), Row::id));
    }

    private static Map<String, List<Assignment>> byItem(List<Assignment> assignments) {
        return assignments.stream()
                .collect(Collectors.groupingBy(Assignment::item, LinkedHashMap::new, Collectors.toList()));
    }

    /** The budget of the search. A first plan shows which holds cannot be kept, and their items are then planned freely. */
    public Budget budget(Budget whole, String objective) {
        Holds kept = holds;
        for (int probes = 0; probes < MOST_PROBES && holds.locks(); probes++) {
            Holds tried = kept;
            S first = planner.search(
                    problem,
                    objective,
                    whole.part(
                            1,
                            options -> options.withHolds(tried)
                                    .withIterations(0)
                                    .withThreads(1)
                                    .withProgress(progress -> {})));
            Set<String> present = items(problem);
            List<String> broken = brokenLocks(byItem(planner.assignments(problem, first))).stream()
                    .map(Changes.BrokenLock::id)
                    .filter(present::contains)
                    .toList();
            if (kept.released().containsAll(broken)) {
                break;
            }
            kept = kept.releasing(broken);
        }
        Holds settled = kept;
        return whole.part(1, options -> options.withHolds(settled));
    }

    /** The plan with its changes. */
    public S conclude(S plan) {
        Map<String, List<Assignment>> after = byItem(planner.assignments(problem, plan));
        List<Changes.Move> moved = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        before.forEach((id, earlier) -> {
            List<Assignment> own = after.get(id);
            if (own == null) {
                dropped.add(id);
            } else if (!slots(own).equals(slots(earlier))) {
                moved.add(new Changes.Move(id, slots(earlier), slots(own)));
            }
        });
        return planner.restate(
                plan,
                Outcome.of(plan)
                        .with(new Changes(
                                requests.now().map(Time::toString),
                                holds.price(),
                                before.size() - moved.size() - dropped.size(),
                                moved,
                                after.keySet().stream()
                                        .filter(id -> !before.containsKey(id))
                                        .toList(),
                                dropped,
                                brokenLocks(after))));
    }

    private static String slots(List<Assignment> assignments) {
        return assignments.stream()
                .sorted(Comparator.comparing(Assignment::part).thenComparing(Assignment::slot))
                .map(Assignment::slot)
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private List<Changes.BrokenLock> brokenLocks(Map<String, List<Assignment>> after) {
        Set<String> present = items(problem);
        List<Changes.BrokenLock> broken = new ArrayList<>();
        for (String id : Stream.concat(before.keySet().stream(), requests.moves().keySet().stream())
                .distinct()
                .toList()) {
            List<Assignment> own = after.getOrDefault(id, List.of());
            if (present.contains(id)) {
                unkept(id, own)
                        .ifPresent(hold -> broken.add(new Changes.BrokenLock(
                                id,
                                hold + ", but no plan was found that keeps that and the rules; it is now "
                                        + (own.isEmpty() ? "left out" : "on " + slots(own)))));
            } else if (requests.items().contains(id)) {
                broken.add(new Changes.BrokenLock(
                        id, "is locked, but is no longer in " + planner.items().name()));
            }
        }
        return broken;
    }

    /** In words, the first of an item's holds that these assignments do not keep. */
    private Optional<String> unkept(String id, List<Assignment> own) {
        String target = holds.moves().get(id);
        if (target != null) {
            return own.stream().anyMatch(each -> each.carrier().equals(target))
                    ? Optional.empty()
                    : Optional.of("is to move to " + requests.moves().get(id));
        }
        Timeline timeline = problem.timeline();
        Findings clock = new Findings(timeline);
        for (Assignment earlier : before.getOrDefault(id, List.of())) {
            Optional<Assignment> same = own.stream()
                    .filter(each ->
                            each.part().equals(earlier.part()) && each.slot().equals(earlier.slot()))
                    .findFirst();
            if (earlier.start() < holds.now()
                    && same.filter(each -> clock.sameTime(each.start(), earlier.start()))
                            .isEmpty()) {
                return Optional.of("began on " + earlier.slot() + " at " + timeline.text(earlier.start()));
            }
            if (same.isEmpty()
                    && (earlier.bound() < holds.now() || holds.items().contains(id))) {
                return Optional.of(
                        holds.items().contains(id)
                                ? "is locked to " + earlier.slot()
                                : "has been bound to " + earlier.slot() + " since " + timeline.text(earlier.bound()));
            }
        }
        return Optional.empty();
    }
}
