package dev.lading.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Variables and the rules between them, in the problem's own real numbers. */
public final class Model {
    /** A relation that must hold whenever all the conditions do. */
    record Rule(Relation relation, List<Flag> conditions) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Structure> structures = new ArrayList<>();
    private final List<Structure> implied = new ArrayList<>();
    private final List<Relation> spares = new ArrayList<>();
    private final BitSet totals = new BitSet();
    private final Flag never = new Flag(add("never", 0, 0, Ticks.WHOLE, true), true);

    /** A model that has all of this one but its structures, and can be added to. */
    Model withoutStructures() {
        Model copy = new Model();
        copy.variables.addAll(variables.subList(1, variables.size()));
        copy.rules.addAll(rules);
        return copy;
    }

    /** The name of a variable: a word, and then positions counted from 1. */
    public static String name(String word, int... positions) {
        StringBuilder name = new StringBuilder(word);
        for (int position : positions) {
            name.append('_').append(position + 1);
        }
        return name.toString();
    }

    private Variable add(String name, double least, double most, Ticks ticks, boolean binary) {
        if (!(0 <= least && least <= most && Double.isFinite(most))) {
            throw new IllegalArgumentException(name + " cannot range from " + least + " to " + most);
        }
        Variable variable = new Variable(variables.size(), name, least, most, ticks, binary);
        variables.add(variable);
        return variable;
    }

    public Flag flag(String word, int... positions) {
        return new Flag(add(name(word, positions), 0, 1, Ticks.WHOLE, true), true);
    }

    /**
     * For a master model, something that each route adds to, and that nothing else decides.
     *
     * @param binary whether it is 0 or 1 in every plan, and such totals together tell the routes
     */
    public Variable total(boolean binary) {
        totals.set(variables.size());
        return add("total", 0, Double.MAX_VALUE, Ticks.WHOLE, binary);
    }

    boolean isTotal(Variable variable) {
        return totals.get(variable.index());
    }

    /** A rule that follows from the others once flags are whole. A master takes it up only when a solution breaks it. */
    public void spare(Relation relation) {
        spares.add(relation);
    }

    public List<Relation> spares() {
        return spares;
    }

    public Flag never() {
        return never;
    }

    /** A quantity. A range that ends before it begins is taken to be its beginning alone. */
    public Variable real(String name, double least, double most, Ticks ticks) {
        return add(name, least, Math.max(least, most), ticks, false);
    }

    /** A flag that holds if one of these does. At most one of them may. */
    public Flag oneOf(List<Flag> flags, String word, int... positions) {
        List<Flag> possible = flags.stream().filter(flag -> !flag.isNever()).toList();
        if (possible.size() < 2) {
            return possible.isEmpty() ? never : possible.get(0);
        }
        Flag one = flag(word, positions);
        require(Sum.of(possible.stream()).is(one));
        return one;
    }

    /** Makes the relation hold whenever all the conditions do. */
    public void require(Relation relation, Flag... conditions) {
        boolean idle = Stream.of(conditions).anyMatch(Flag::isNever)
                || (!relation.equation() && relation.sum().least() >= 0);
        if (!idle) {
            rules.add(new Rule(
                    relation,
                    Stream.of(conditions).filter(flag -> !flag.not().isNever()).toList()));
        }
    }

    /** At least one of the flags holds. */
    public void anyOf(Flag... flags) {
        require(Sum.of(Stream.of(flags)).atLeast(1));
    }

    public void require(Structure structure) {
        structures.add(structure);
    }

    /** A structure that follows from the other rules, and only helps a constraint solver to see it. */
    public void imply(Structure structure) {
        implied.add(structure);
    }

    List<Variable> variables() {
        return variables;
    }

    List<Rule> rules() {
        return rules;
    }

    List<Structure> structures() {
        return structures;
    }

    List<Structure> implied() {
        return implied;
    }
}
