package dev.lading.study;

import dev.lading.Problem;
import dev.lading.table.JsonProblem;

/**
 * A problem under study.
 *
 * @param text the same as JSON, which is what every run reads
 */
public record Subject(String name, Problem<?> problem, String text) {
    public static Subject of(String name, Problem<?> problem) {
        return new Subject(name, problem, JsonProblem.write(problem.tables()));
    }

    int items() {
        return problem.tables().rows(problem.planner().items()).size();
    }

    double sign() {
        return problem.planner().sign();
    }
}
