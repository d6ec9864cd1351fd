package dev.lading.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkAuditTest {
    private static final String PROBLEM = """
            {'settings': {'fuel_price': 2, 'early_cost': 60, 'late_cost': 120, 'risk_weight': 1, 'waiting': 'window'},
             'depots': [{'id': 'D', 'x': 0, 'y': 0, 'fixed_cost': 100, 'capacity': 7}], 'factories': [{'id': 'F', 'capacity': 7.0, 'unit_cost': 3}],
             'scenarios': [{'id': 'free', 'probability': 0.5}, {'id': 'jam', 'probability': 0.5, 'speed_factor': 0.1}], 'speeds': [{'vehicle': 'v', 'scenario': 'jam', 'speed': 30}],
             'vehicles': [{'id': 'v', 'capacity': 9, 'fuel_per_distance': 0.5, 'tank': 17, 'reserve': 2, 'shift_end': 80, 'max_duration': 80}],
             'orders': [{'id': 'a', 'x': 10, 'y': 0, 'demand': 3, 'pickup': 5, 'earliest': 15, 'prefer_from': 20, 'refuel': true},
                        {'id': 'b', 'x': 20, 'y': 0, 'demand': 4, 'latest': 40, 'prefer_to': 30}]}""";

    private static final String PLAN = """
            {'objectives': {'cost': 213.5, 'time': 60}, 'supply': [{'depot': 'D', 'factory': 'F'}],
             'routes': [{'vehicle': 'v', 'depot': 'D', 'stops': [{'order': 'a', 'action': 'deliver', 'start': 15}, {'order': 'b', 'action': 'deliver', 'starts': {'jam': 40}}]}]}""";

    @Test
    void passesAPlanThatMeetsEveryLimitExactly() {
        assertThat(Trials.broken(Trials.read(NetworkProblem.class, PROBLEM), PLAN))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'latest': 40 | 'latest': 39 | b is served in scenario jam at 40, after latest (39)
            'shift_end': 80 | 'shift_end': 79 | in scenario jam is back at 80, after shift_end (79)
            'max_duration': 80 | 'max_duration': 79 | in scenario jam is out for 80, more than max_duration (79)
            'window' | 'never' | a is served in scenario free at 10, before earliest (15)
            'window' | 'preferred' | a: start is stated as 15, but is 20
            'reserve': 2 | 'reserve': 3 | reaches D with 2 of fuel, less than its reserve (3)
            'refuel': true | 'refuel': false | reaches D with -3 of fuel
            'capacity': 9 | 'capacity': 8 | leaves a with 9, more than its capacity (8)
            'capacity': 7} | 'capacity': 6} | depot D sends out 7, more than its capacity (6)
            'capacity': 7.0 | 'capacity': 6 | factory F makes 7, more than its capacity (6)
            'factory': 'F' | 'factory': 'G' | G is not in factories
            {'depot': 'D', 'factory': 'F'} | "" | depot D must buy from one factory, and has 0
            {'jam': 40} | {'jam': 41} | starts.jam is stated as 41, but is 40
            'order': 'b' | 'order': 'a' | a is delivered twice
            'time': 60 | 'time': 50 | time is stated as 50, but is 60
            'cost': 213.5 | 'cost': 213 | cost is stated as 213, but is 213.5
            """)
    void namesEachBrokenRule(String from, String to, String rule) {
        assertThat(Trials.broken(Trials.read(NetworkProblem.class, PROBLEM.replace(from, to)), PLAN.replace(from, to)))
                .anyMatch(broken -> broken.contains(rule));
    }
}
