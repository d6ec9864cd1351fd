package dev.lading.exact;

import java.util.Comparator;
import java.util.ArrayList;
import java.util.stream.Stream;
import java.util.Optional;
import java.util.List;

/** Divides a branch so that its solution is in none of the parts, and every other plan of it is in one. */
final class Division {
    private static final double WHOLE = 1e-5;

    /** A split of limits is taken before a route's own decisions if it puts this much of the solution at a loss. */
    private static final double SPLIT_FIRST = Double.parseDouble(System.getProperty("split", "0.2"));

    private final Model model;
    private final Values values;
    private final Optional<Linear> coarse;
    private final Optional<Linear> fine;

    Division(Model model, Decomposition decomposition, Values values) {
        this.model = model;
        this.values = values;
        coarse = decomposition.choices().stream().flatMap(group -> leastWhole(group.stream()).stream()).findFirst();
        fine = leastWhole(model.variables().stream().filter(Variable::binary));
    }

    private Optional<Linear> leastWhole(Stream<? extends Linear> sums) {
        return sums.<Linear>map(sum -> sum).filter(sum -> doubt(sum) > WHOLE).max(Comparator.comparingDouble(this::doubt));
    }

    private double doubt(Linear sum) {
        double value = values.of(sum);
        return Math.abs(value - Math.rint(value));
    }

    /** Whether one of the decomposition's own choices is still open. */
    boolean isCoarse() {
        return coarse.isPresent() && !Boolean.getBoolean("cutall");
    }

    boolean isWhole() {
        return coarse.isEmpty() && fine.isEmpty();
    }

    List<Branch> parts(Branch branch, Decomposition.Pricer pricer, Master master) {
        if (coarse.isPresent()) {
            return around(coarse.get(), branch);
        }
        Optional<Decomposition.Split> split = pricer.split(values.shares(), branch.limits()).filter(found -> found.weight() >= SPLIT_FIRST);
        if (split.isPresent()) {
            return split.get().sides().stream().map(branch::within).toList();
        }
        return fine.map(sum -> around(sum, branch)).orElseGet(() -> allOthers(branch, master));
    }

    private List<Branch> around(Linear sum, Branch branch) {
        double below = Math.floor(values.of(sum));
        return List.of(branch.with(List.of(sum.atMost(below))), branch.with(List.of(sum.atLeast(below + 1))));
    }

    /** Lawler's partition: each part keeps some of a whole solution's decisions, and reverses the next. */
    private List<Branch> allOthers(Branch branch, Master master) {
        List<Branch> parts = new ArrayList<>();
        List<Relation> kept = new ArrayList<>();
        for (Variable variable : model.variables()) {
            boolean chosen = values.of(variable) > 0.5;
            if (variable.binary() && (chosen || !model.isTotal(variable)) && !master.isSettled(variable)) {
                kept.add(chosen ? variable.atMost(0) : variable.atLeast(1));
                parts.add(branch.with(kept));
                kept.set(kept.size() - 1, chosen ? variable.atLeast(1) : variable.atMost(0));
            }
        }
        return parts;
    }
}
