package dev.lading;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.lading");

    @Test
    void nothingOutsideAPlannerKnowsIt() {
        assertThat(Lading.kinds()).isNotEmpty();
        for (String kind : Lading.kinds()) {
            String planner = "dev.lading." + kind + "..";
            noClasses()
                    .that()
                    .resideOutsideOfPackage(planner)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(planner)
                    .check(LIBRARY);
        }
    }

    @Test
    void whatAllPlannersShareKnowsNothingOfRoads() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.lading", "dev.lading.table..", "dev.lading.travel..", "dev.lading.search..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.lading.road..")
                .check(LIBRARY);
    }

    @Test
    void theAuditSharesNoArithmeticWithTheSearch() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Audit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..search..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Metrics?|Points|Timetable|Roads\\$Drive)")
                .check(LIBRARY);
    }

    @Test
    void thePapersMethodsUseNothingOfOurSearch() {
        noClasses()
                .that()
                .resideInAPackage("dev.lading.classic")
                .or()
                .haveNameMatching(".*(Encoding|Fitting|Clustering|Diagram)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Annealing|\\w*Walk|(Road|Fleet|Quay|Front)Search|Appraisal|Prover|Lading)")
                .check(LIBRARY);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Throwable.class, "printStackTrace")
                .check(LIBRARY);
    }

    @Test
    void noPromisedSignatureNamesAnInternalType() {
        List<JavaCodeUnit> promised = LIBRARY.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        && !member.getModifiers().contains(JavaModifier.SYNTHETIC))
                .filter(member -> !member.isAnnotatedWith(Internal.class))
                .toList();
        assertThat(promised)
                .hasSizeGreaterThan(100)
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith("dev.lading")
                && (type.isAnnotatedWith(Internal.class)
                        || type.getPackage().isAnnotatedWith(Internal.class)
                        || type.getEnclosingClass()
                                .map(ArchitectureTest::isInternal)
                                .orElse(false));
    }
}
