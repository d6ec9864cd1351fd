package dev.lading.app;

import dev.lading.Front;
import dev.lading.InputException;
import dev.lading.Lading;
import dev.lading.Options;
import dev.lading.Plan;
import dev.lading.Problem;
import dev.lading.table.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "front",
        description = "Show the trade-off between two objectives, and pick one plan from it. For delivery and network.")
final class FrontCommand extends PlanningCommand {
    @Option(
            names = "--weights",
            paramLabel = "0.6,0.4",
            description = "How much the cost and the other objective count when TOPSIS picks a plan. Default: 0.5,0.5.")
    private @Nullable String weights;

    @Override
    Options options() {
        if (weights == null) {
            return super.options();
        }
        String number = "\\s*(-?(?:\\d+\\.?\\d*|\\.\\d+))\\s*";
        Matcher pair = Pattern.compile(number + "," + number).matcher(weights);
        if (!pair.matches()) {
            throw new InputException(
                    "weights",
                    Names.quoted(weights) + " is not two numbers; write one for each objective, such as 0.6,0.4");
        }
        return super.options().withWeights(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
    }

    @Override
    <S extends Plan> Product plan(Problem<S> problem, Options options) {
        Front<S> front = Lading.front(problem, options);
        return new Product(
                "front",
                front.plans().stream().allMatch(PlanningCommand::isComplete),
                FrontSummary.of(problem, front, options),
                () -> Lading.toJson(problem, front),
                files -> Lading.writeFront(problem, front, files));
    }
}
