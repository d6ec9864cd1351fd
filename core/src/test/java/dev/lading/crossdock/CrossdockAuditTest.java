package dev.lading.crossdock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.Lading;
import dev.lading.Trials;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossdockAuditTest {
    private static final String PROBLEM = """
            {'settings': {'setup_time': 10, 'handling_time': 2, 'budget': 17, 'inbound_until': 20, 'outbound_from': 38, 'outbound_until': 56},
             'depots': [{'id': 'D', 'x': 0, 'y': 0, 'fixed_cost': 1, 'capacity': 7.0}], 'vehicles': [{'id': 'v', 'count': 2, 'capacity': 7, 'max_duration': 58}],
             'orders': [{'id': 'a', 'demand': 3, 'buy_price': 3, 'sell_price': 50, 'pickup_x': 10, 'pickup_y': 0, 'pickup_latest': 10, 'x': 0, 'y': 10},
                        {'id': 'b', 'demand': 4, 'buy_price': 2, 'pickup_x': 10, 'pickup_y': 0, 'x': 0, 'y': -10, 'latest': 66},
                        {'id': 'c', 'demand': 1, 'penalty': 5, 'required': false, 'pickup_x': 1, 'pickup_y': 0, 'x': 0, 'y': 1}]}""";

    private static final String PLAN = """
            {'objectives': {'profit': 67}, 'routes': [
              {'vehicle': 'v', 'depot': 'D', 'depart': 0, 'stops': [{'order': 'a', 'action': 'pickup', 'start': 10}, {'order': 'b', 'action': 'pickup', 'start': 10, 'load': 7},
                 {'action': 'dock', 'unload': 'b', 'leave': 38}, {'order': 'a', 'action': 'deliver', 'start': 48}]},
              {'vehicle': 'v', 'depot': 'D', 'depart': 30, 'stops': [{'action': 'dock', 'reload': ['b'], 'leave': 56}, {'order': 'b', 'action': 'deliver', 'start': 66}]}]}""";

    @Test
    void passesAPlanThatMeetsEveryLimitExactly() {
        assertThat(Trials.broken(Trials.read(CrossdockProblem.class, PROBLEM), PLAN))
                .isEmpty();
    }

    @Test
    void passesAProvenOptimum() {
        CrossdockProblem problem =
                Lading.read(Path.of("src/test/resources/cases/crossdock-1.json"), CrossdockProblem.class);
        assertThat(Lading.check(
                                problem,
                                Lading.readPlans(problem, Path.of("src/test/resources/cases/crossdock-1.optimal.json"))
                                        .get(0))
                        .broken())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'budget': 17 | 'budget': 16 | the purchases come to 17, more than the budget (16)
            'inbound_until': 20 | 'inbound_until': 19 | is at the dock at 20, after inbound_until (19)
            'outbound_from': 38 | 'outbound_from': 39 | leaves the dock at 38, before outbound_from (39)
            'outbound_until': 56 | 'outbound_until': 55 | leaves the dock at 56, after outbound_until (55)
            'leave': 38 | 'leave': 37 | route 1 (v) leaves the dock at 37, before it can be unloaded and reloaded (38)
            'leave': 56 | 'leave': 55 | route 2 (v) leaves the dock at 55, before it can be unloaded and reloaded (56)
            'capacity': 7, | 'capacity': 6, | picks up 7, more than its capacity (6)
            'capacity': 7.0 | 'capacity': 6 | depot D sends out 7
            'count': 2 | 'count': 1 | v drives 2 routes
            'max_duration': 58 | 'max_duration': 57 | is out for 58
            'pickup_latest': 10 | 'pickup_latest': 9 | a is picked up at 10, after pickup_latest (9)
            'latest': 66 | 'latest': 65 | b is served at 66, after latest (65)
            'unload': 'b' | 'unload': 'a;b' | must unload [b] and reload [], but states [a, b] and []
            'order': 'b', 'action': 'deliver' | 'order': 'c', 'action': 'deliver' | b is picked up but not delivered
            'order': 'b', 'action': 'deliver' | 'order': 'a', 'action': 'deliver' | a is delivered twice
            'required': false | 'required': true | c is mandatory and not served
            'load': 7 | 'load': 6 | load is stated as 6, but is 7
            'profit': 67 | 'profit': -67 | profit is stated as -67, but is 67
            """)
    void namesEachBrokenRule(String from, String to, String rule) {
        assertThat(Trials.broken(
                        Trials.read(CrossdockProblem.class, PROBLEM.replace(from, to)), PLAN.replace(from, to)))
                .anyMatch(broken -> broken.contains(rule));
    }
}
