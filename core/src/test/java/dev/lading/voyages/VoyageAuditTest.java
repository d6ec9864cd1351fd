package dev.lading.voyages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoyageAuditTest {
    private static final String PROBLEM = """
            {'ports': [{'id': 'A', 'call_cost': 100}, {'id': 'B', 'call_cost': 3}, {'id': 'C', 'call_cost': 100}],
             'travel': [{'from': 'A', 'to': 'B', 'time': 2, 'cost': 10}, {'from': 'B', 'to': 'C', 'distance': 14}],
             'ships': [{'id': 's', 'capacity': 6, 'fixed_cost': 5, 'available_from': 1, 'available_until': 7}, {'id': 't', 'start': 'C'}],
             'docks': [{'ship': 's', 'port': 'A', 'start_cost': 1}, {'ship': 's', 'port': 'C', 'end_cost': 2}],
             'cargoes': [{'id': 'c', 'quantity': 10, 'from': 'A', 'to': 'B', 'load_earliest': 1, 'load_time': 9, 'discharge_latest': 4, 'discharge_time': 2,
                          'charter_rate': 0.5, 'min_parcel': 6, 'splittable': true, 'ships': ['s']}],
             'handling': [{'ship': 's', 'cargo': 'c', 'load_time': 1, 'discharge_cost': 4}]}""";

    private static final String PLAN = """
            {'objectives': {'cost': 41}, 'chartered': [{'cargo': 'c', 'quantity': 4}],
             'routes': [{'ship': 's', 'start': 'A', 'end': 'C', 'stops': [{'cargo': 'c', 'action': 'load', 'quantity': 6, 'start': 1, 'load': 6},
                {'cargo': 'c', 'action': 'discharge', 'quantity': 6.0, 'start': 4}]}]}""";

    @Test
    void passesAPlanThatMeetsEveryLimitExactly() {
        assertThat(Trials.broken(Trials.read(VoyageProblem.class, PROBLEM), PLAN))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'capacity': 6 | 'capacity': 5.5 | s holds 6 after loading c, more than its capacity (5.5)
            'available_from': 1 | 'available_from': 2 | starts at 1, before it arrives (2)
            'available_until': 7 | 'available_until': 6.5 | s ends its voyage at 7, after available_until (6.5)
            'load_earliest': 1 | 'load_earliest': 2 | s loads c at 1, before load_earliest (2)
            'discharge_latest': 4 | 'discharge_latest': 3 | s discharges c at 4, after discharge_latest (3)
            'load_time': 1 | 'load_time': 2 | starts at 4, before it arrives (5)
            'min_parcel': 6 | 'min_parcel': 7 | less than min_parcel (7)
            'splittable': true | 'splittable': false | c is split, but is not splittable
            ['s'] | ['t'] | s may not carry c
            'charter_rate': 0.5 | 'charter_rate': null | c is chartered, but has no charter_rate
            'start': 'A' | 'start': 'C' | s may not start at C, only at A
            'start': 'A' | 'start': 'C' | s has no way from C to A
            'end': 'C' | 'end': null | s may not end at no port, only at C
            'quantity': 4 | 'quantity': 3 | c is mandatory and not served
            'quantity': 4 | 'quantity': 5 | 11 of c is moved, more than its quantity (10)
            'quantity': 6.0 | 'quantity': 5 | s discharges 5 of c, but has 6 aboard
            'discharge', | 'load', | s loads c twice
            'discharge', | 'load', | s ends with c aboard
            'load': 6 | 'load': 5 | load is stated as 5, but is 6
            'ship': 's', 'start' | 'ship': 'x', 'start' | x is not in ships
            'cost': 41 | 'cost': 40 | cost is stated as 40, but is 41
            """)
    void namesEachBrokenRule(String from, String to, String rule) {
        assertThat(Trials.broken(Trials.read(VoyageProblem.class, PROBLEM.replace(from, to)), PLAN.replace(from, to)))
                .anyMatch(broken -> broken.contains(rule));
    }
}
