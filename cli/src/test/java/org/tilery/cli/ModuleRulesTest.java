package org.tilery.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. This module's tests are the only ones that see all the others. */
class ModuleRulesTest {
    private static final List<String> MODULES =
            List.of("core", "shader", "raster", "scene", "view", "bench", "samples", "cli");
    private static final List<String> API =
            MODULES.subList(0, 5).stream().map(module -> "org.tilery." + module).toList();
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tilery");

    private static String[] packages(List<String> modules, String suffix) {
        return modules.stream().map(module -> "org.tilery." + module + suffix).toArray(String[]::new);
    }

    @Test
    void aModuleUsesOnlyThoseAboveIt() {
        for (int i = 1; i < MODULES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.tilery." + MODULES.get(i - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(i, MODULES.size()), ".."))
                    .check(CODE);
        }
    }

    @Test
    void fromTheSceneOnOnlyThePublicApiIsUsed() {
        for (int i = MODULES.indexOf("scene"); i < MODULES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.tilery." + MODULES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(MODULES.subList(0, Math.min(i, API.size())), ".internal.."))
                    .check(CODE);
        }
    }

    @Test
    void theCoreAndTheCompilerStartNoThreadButTheOneThatWarmsCode() {
        noClasses()
                .that()
                .resideInAnyPackage("org.tilery.core..", "org.tilery.shader..")
                .and()
                .resideOutsideOfPackage("org.tilery.shader.internal.jvm")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java.lang.Thread|java.util.concurrent.(.*Executor.*|ForkJoin.*|CompletableFuture)")
                .check(CODE);
    }

    @Test
    void theLibraryNeitherPrintsNorExitsNorReachesOut() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(MODULES.subList(0, API.size()), ".."))
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org.lwjgl.*|java.net.(?!URI).*|java.lang.Process.*")
                .check(CODE);
    }

    @Test
    void theApiIsExportedAndNothingElse() throws IOException {
        List<String> exported = new ArrayList<>();
        for (URL url : Collections.list(getClass().getClassLoader().getResources("module-info.class"))) {
            try (InputStream in = url.openStream()) {
                ModuleDescriptor.read(in).exports().stream()
                        .filter(export ->
                                !export.isQualified() && export.source().startsWith("org.tilery"))
                        .forEach(export -> exported.add(export.source()));
            }
        }
        assertThat(exported).containsExactlyInAnyOrderElementsOf(API);
        assertThat(CODE.stream().map(JavaClass::getPackageName).distinct())
                .filteredOn(name -> !name.matches("org.tilery.(samples|cli).*") && !name.contains(".internal"))
                .containsExactlyInAnyOrderElementsOf(API);
    }

    @Test
    void noMemberOfTheApiNamesAnInternalType() {
        assertThat(api().flatMap(type -> type.getMembers().stream()).filter(ModuleRulesTest::isVisible))
                .isNotEmpty()
                .filteredOn(member ->
                        member.getAllInvolvedRawTypes().stream().anyMatch(resideInAPackage("org.tilery..internal..")))
                .isEmpty();
    }

    /** Any other could not gain a method. */
    @Test
    void usersCanImplementOnlyTheCallbacks() {
        assertThat(api().filter(type -> !type.isEnum() && !type.getModifiers().contains(JavaModifier.FINAL))
                        .filter(type -> !type.reflect().isSealed())
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Content", "IncludeResolver", "PassObserver", "Tracer", "Surface", "FramePainter");
    }

    private static Stream<JavaClass> api() {
        return CODE.stream()
                .filter(type -> API.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
