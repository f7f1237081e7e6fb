package org.tilery.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** This module has no descriptor, so the compiler would let it reach anything. */
class ModuleRulesTest {
    @Test
    void itUsesThePublicApiOnly() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.tilery..internal..").and(not(resideInAPackage("org.tilery.spark.."))))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.tilery.spark"));
    }
}
