package dev.lading.replan;

import dev.lading.Figure;
import dev.lading.Plan;
import dev.lading.Time;
import dev.lading.table.Messages;
import dev.lading.table.Names;
import dev.lading.table.Outcome;
import dev.lading.table.TabledProblem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a user's requests into holds, and refuses those that name nothing. */
final class HoldReader<S extends Plan> {
    /** Unless it is given, a move costs this share of what the earlier plan came to for each item. */
    private static final double USUAL_PRICE = 0.25;

    private final TabledProblem<S> problem;
    private final S earlier;
    private final List<Assignment> before;
    private final Messages messages = new Messages();

    HoldReader(TabledProblem<S> problem, S earlier, List<Assignment> before) {
        this.problem = problem;
        this.earlier = earlier;
        this.before = before;
    }

    /** Without a price of the user's, there is one only if it may be assumed and the plan is not merely being improved. */
    Holds read(Requests requests, boolean mayAssumePrice) {
        Set<String> served = before.stream().map(Assignment::item).collect(Collectors.toSet());
        Set<String> present = Replanning.items(problem);
        Set<String> items = new HashSet<>(requests.items());
        requests.items().stream()
                .filter(id -> !served.contains(id))
                .forEach(id -> error(
                        "lock", Names.quoted(id) + " is not served in the earlier plan, so it has no place to keep"));
        Set<String> sealed = new HashSet<>();
        requests.carriers().forEach(name -> sealed.addAll(carriers("lock-route", name, List.of())));
        before.stream().filter(each -> sealed.contains(each.carrier())).forEach(each -> items.add(each.item()));
        Map<String, String> moves = new HashMap<>();
        requests.moves().forEach((id, name) -> {
            List<String> targets = carriers("move", name, problem.planner().idleCarriers(problem));
            if (!present.contains(id)) {
                error(
                        "move",
                        Names.quoted(id) + " is not in "
                                + problem.planner().items().name());
            } else if (targets.size() > 1) {
                error("move", name + " has several routes; write " + Names.alternatives(targets));
            } else {
                targets.forEach(target -> moves.put(id, target));
            }
        });
        double now = requests.now().map(this::now).orElse(Double.NEGATIVE_INFINITY);
        before.stream()
                .filter(each -> moves.containsKey(each.item()) && each.bound() < now)
                .findFirst()
                .ifPresent(each -> error(
                        "move",
                        each.item() + " has been bound to " + each.slot() + " since "
                                + problem.timeline().text(each.bound())));
        messages.throwIfErrors();
        Set<String> known = new HashSet<>(served);
        earlier.unserved().forEach(omission -> known.add(omission.id()));
        boolean changed = requests.locks()
                || !present.containsAll(known)
                || (Outcome.of(earlier).unserved().isPresent() && !known.containsAll(present));
        return new Holds(
                now,
                requests.price().orElse(mayAssumePrice && changed ? usualPrice(served.size()) : 0),
                items,
                sealed,
                moves,
                Set.of());
    }

    private double now(Time time) {
        double now = problem.timeline().value(time);
        if (Double.isNaN(now)) {
            error("now", time + " is a date, but the problem has none");
        }
        if (before.stream().anyMatch(each -> Double.isNaN(each.start()) || Double.isNaN(each.bound()))) {
            error("now", "the earlier plan does not state its times, so what has happened is not known");
        }
        return now;
    }

    private List<String> carriers(String flag, String name, List<String> others) {
        List<String> all = Stream.concat(before.stream().map(Assignment::carrier), others.stream())
                .distinct()
                .toList();
        List<String> named = all.contains(name)
                ? List.of(name)
                : before.stream()
                        .filter(each -> each.owner().equals(name))
                        .map(Assignment::carrier)
                        .distinct()
                        .toList();
        if (named.isEmpty()) {
            error(
                    flag,
                    Names.quoted(name) + " is not in the earlier plan"
                            + (all.isEmpty() ? "" : "; write " + Names.alternatives(all)));
        }
        return named;
    }

    /** To two digits. Penalties say nothing of what a move can gain. */
    private double usualPrice(int served) {
        double total = earlier.objectives().get(0).value();
        total = Double.isNaN(total)
                ? problem.planner().audit(problem, earlier).objectives().get(0).value()
                : total
                        - earlier.costs().stream()
                                .filter(item -> item.name().equals("penalties"))
                                .mapToDouble(Figure::value)
                                .sum();
        return Double.isFinite(total)
                ? BigDecimal.valueOf(USUAL_PRICE * Math.abs(total) / Math.max(1, served))
                        .round(new MathContext(2))
                        .doubleValue()
                : 0;
    }

    private void error(String flag, String text) {
        messages.error(flag, 0, "", text);
    }
}
