package sample;

import dev.lading.Lading;
import dev.lading.Options;
import dev.lading.Plan;
import java.nio.file.Path;
import java.time.Duration;

/** Plans the problem that its argument names, with a proof if a minute is enough for one. */
public final class Prove {
    private Prove() {}

    public static void main(String[] args) {
        Plan plan = Lading.solve(
                Lading.read(Path.of(args[0])),
                Options.defaults().withMethod("exact").withTime(Duration.ofMinutes(1)));
        System.out.println(plan.status() + " " + plan.objectives());
    }
}
