package dev.lading;

import java.util.List;

/**
 * The audit's judgement of a plan.
 *
 * @param objectives the objectives as re-costed from the problem
 * @param broken each rule that the plan breaks, with its figures
 */
public record Verdict(List<Figure> objectives, List<String> broken) {
    public Verdict {
        objectives = List.copyOf(objectives);
        broken = List.copyOf(broken);
    }

    public boolean passed() {
        return broken.isEmpty();
    }
}
