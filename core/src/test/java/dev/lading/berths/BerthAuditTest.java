package dev.lading.berths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BerthAuditTest {
    private static final String PROBLEM = """
            {'settings': {'clearance': 1},
             'quays': [{'id': 'Q', 'length': 10, 'depth': 12, 'cranes': 4, 'opens': 1, 'closes': 20}, {'id': 'R', 'single': 'yes'}],
             'vessels': [{'id': 'a', 'length': 4, 'draft': 12, 'cranes': 2, 'arrival': 1, 'handling': 3, 'due': 3, 'late_cost': 5, 'leave_by': 9},
                         {'id': 'b', 'length': 5, 'cranes': 2, 'handling': 2}, {'id': 'c', 'length': 1, 'handling': 9}],
             'handling': [{'vessel': 'c', 'quay': 'R', 'handling': 5}],
             'transfers': [{'from': 'a', 'to': 'b', 'yard_cost': 7, 'connection': 4}, {'from': 'a', 'to': 'c', 'yard_cost': 2, 'connection': 1}]}""";

    private static final String PLAN = """
            {'objectives': {'cost': 18},
             'calls': [{'vessel': 'a', 'quay': 'Q', 'position': 0, 'start': 1, 'end': 4}, {'vessel': 'b', 'quay': 'Q', 'position': 5, 'start': 1, 'end': 3},
                       {'vessel': 'c', 'quay': 'R', 'position': 0, 'start': 0, 'end': 5}],
             'transfers': [{'from': 'a', 'to': 'b', 'mode': 'direct'}, {'from': 'a', 'to': 'c', 'mode': 'yard'}]}""";

    @Test
    void passesAPlanThatMeetsEveryLimitExactly() {
        assertThat(Trials.broken(Trials.read(BerthProblem.class, PROBLEM), PLAN))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'length': 10 | 'length': 9.5 | b lies from 5 to 10, off Q (length 9.5)
            'depth': 12 | 'depth': 11.9 | a draws 12, more than the depth of Q (11.9)
            'cranes': 4 | 'cranes': 3 | need 4 cranes, more than it has (3)
            'opens': 1 | 'opens': 2 | a starts at Q at 1, before opens (2)
            'closes': 20 | 'closes': 3 | a leaves Q at 4, after closes (3)
            'arrival': 1 | 'arrival': 2 | a starts at 1, before arrival (2)
            'leave_by': 9 | 'leave_by': 3 | a leaves at 4, after leave_by (3)
            'clearance': 1 | 'clearance': 2 | only 1 apart; the clearance is 2
            'position': 5 | 'position': 3 | overlap by 1
            'id': 'Q', | 'id': 'Q', 'single': true, | which takes one vessel at a time
            'handling': 5 | 'handling': 6 | c stays 5, less than its handling (6)
            'quay': 'R', 'handling' | 'quay': 'Q', 'handling' | c may not use R
            'connection': 1 | 'connection': 2 | c leaves at 5, before its connection from a is made (6)
            'start': 1, 'end': 3 | 'start': 2, 'end': 4 | from a to b is stated as direct, but is yard
            'to': 'c', 'mode' | 'to': 'x', 'mode' | from a to c is not stated, but is yard
            'vessel': 'b', 'quay' | 'vessel': 'a', 'quay' | a berths twice
            'vessel': 'b', 'quay' | 'vessel': 'x', 'quay' | b is mandatory and not served
            'cost': 18 | 'cost': 17 | cost is stated as 17, but is 18
            """)
    void namesEachBrokenRule(String from, String to, String rule) {
        assertThat(Trials.broken(Trials.read(BerthProblem.class, PROBLEM.replace(from, to)), PLAN.replace(from, to)))
                .anyMatch(broken -> broken.contains(rule));
    }
}
