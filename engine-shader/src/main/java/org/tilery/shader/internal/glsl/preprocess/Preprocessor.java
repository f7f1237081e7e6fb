package org.tilery.shader.internal.glsl.preprocess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.IncludeResolver;
import org.tilery.shader.ShaderException;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Token.Kind;
import org.tilery.shader.internal.link.ShaderLimits;

/** Follows the directives of one shader, and gives the tokens that are left. */
public final class Preprocessor {
    /**
     * A preprocessed shader.
     *
     * @param language its version and extensions
     * @param tokens its tokens, of which the last is the end
     * @param allInvariant whether it has {@code #pragma STDGL invariant(all)}
     */
    public record Result(Language language, List<Token> tokens, boolean allInvariant) {}

    private final @Nullable IncludeResolver resolver;
    private final MacroExpander macros = new MacroExpander();
    private final List<Token> output = new ArrayList<>();

    /** Text that waits for expansion, since a macro's arguments may span lines. */
    private final List<Token> pending = new ArrayList<>();

    /** The names of the files that have {@code #pragma once}. */
    private final Set<String> includedOnce = new HashSet<>();

    private Language language;
    private boolean started;
    private boolean allInvariant;
    private long characters;
    private int includes;
    private int depth;

    private Preprocessor(Stage stage, @Nullable IncludeResolver resolver) {
        this.resolver = resolver;
        this.language = Language.unversioned(stage);
    }

    public static Result run(Stage stage, ShaderSource source, @Nullable IncludeResolver resolver) {
        Preprocessor preprocessor = new Preprocessor(stage, resolver);
        Token end = preprocessor.read(source);
        preprocessor.output.add(end);
        return new Result(preprocessor.language, preprocessor.output, preprocessor.allInvariant);
    }

    /** Reads one file, and returns its end. */
    private Token read(ShaderSource source) {
        characters += source.text().length();
        if (characters > ShaderLimits.SOURCE_LENGTH) {
            String reason = "the shader has over " + ShaderLimits.SOURCE_LENGTH + " characters";
            throw new ShaderException(reason, source.name(), 1, 1, "");
        }
        Lexer lexer = new Lexer(new SourceFile(source));
        Conditionals conditionals = new Conditionals();
        Token first = lexer.next();
        for (; first.kind() != Kind.END; first = lexer.next()) {
            if (first.is("#")) {
                directive(lexer, conditionals);
            } else if (first.kind() != Kind.LINE_END) {
                start(first);
                List<Token> rest = restOfLine(lexer);
                if (conditionals.active()) {
                    pending.add(first);
                    pending.addAll(rest.subList(0, rest.size() - 1));
                }
            }
        }
        conditionals.expectClosed();
        flush();
        return first;
    }

    /** Settles the version, which only the first line can choose, and defines the macros that depend on it. */
    private void start(Token at) {
        if (started) {
            return;
        }
        started = true;
        macros.predefine(at, "__VERSION__", language.version());
        if (language.es()) {
            macros.predefine(at, "GL_ES", 1);
        }
        if (language.atLeast(130, 100)) {
            macros.predefine(at, "GL_FRAGMENT_PRECISION_HIGH", 1);
        }
        if (language.atLeast(150, 0)) {
            macros.predefine(at, "GL_core_profile", 1);
        }
        for (String extension : language.offeredExtensions()) {
            macros.predefine(at, extension, 1);
        }
    }

    private void flush() {
        output.addAll(macros.expand(pending));
        pending.clear();
    }

    private void directive(Lexer lexer, Conditionals conditionals) {
        Token name = lexer.next();
        if (name.is("version") && !started) {
            version(restOfLine(lexer));
        }
        boolean first = !started;
        start(name);
        if (isEnd(name) || (first && name.is("version"))) {
            return;
        }
        Token path = name.is("include") ? lexer.nextPath() : null;
        List<Token> line = restOfLine(lexer);
        if (conditional(name, line, conditionals) || !conditionals.active()) {
            return;
        }
        flush();
        switch (name.text()) {
            case "define" -> macros.define(ownMacroName(line), Macro.parse(line.subList(1, line.size())));
            case "undef" -> macros.undefine(ownMacroName(expectLength(line, 1)));
            case "include" -> include(name, path, line, lexer.file());
            case "extension" -> extension(line);
            case "line" -> line(line);
            case "pragma" -> pragma(name, spell(line, ""), lexer.file());
            case "error" -> throw name.error("#error " + spell(line, " ").strip());
            case "version" -> throw name.error("#version must come before everything else, and only once");
            default -> throw name.error("#" + name.text() + " is not a directive");
        }
    }

    private boolean conditional(Token name, List<Token> line, Conditionals conditionals) {
        switch (name.text()) {
            case "if" -> conditionals.begin(name, () -> holds(line));
            case "ifdef" -> conditionals.begin(name, () -> macros.isDefined(macroName(expectLength(line, 1))));
            case "ifndef" -> conditionals.begin(name, () -> !macros.isDefined(macroName(expectLength(line, 1))));
            case "elif" -> conditionals.branch(name, () -> holds(line));
            case "else" -> conditionals.branch(name, () -> true);
            case "endif" -> conditionals.end(name);
            default -> {
                return false;
            }
        }
        if (name.is("else") || name.is("endif")) {
            expectLength(line, 0);
        }
        return true;
    }

    private boolean holds(List<Token> line) {
        DirectiveExpression expression = new DirectiveExpression(macros.expandCondition(line), language);
        long value = expression.next();
        expression.expectEnd();
        return value != 0;
    }

    private void version(List<Token> line) {
        String profile = line.size() > 2 ? expectLength(line, 2).get(1).text() : "";
        language = Language.of(language.stage(), line.get(0), profile);
    }

    private void extension(List<Token> line) {
        Token name = line.get(0);
        if (line.size() != 4 || name.kind() != Kind.NAME || !line.get(1).is(":")) {
            throw name.error("expected '#extension name : behavior'");
        }
        Token behavior = line.get(2);
        boolean wanted = behavior.is("require") || behavior.is("enable");
        if (!wanted && !behavior.is("warn") && !behavior.is("disable")) {
            throw behavior.error("expected 'require', 'enable', 'warn' or 'disable', but found " + behavior);
        }
        if (language.es() && !output.isEmpty()) {
            throw name.error("in GLSL ES, #extension must come before the code");
        }
        if (name.is("all") && wanted) {
            throw behavior.error("'all' extensions can only be set to 'warn' or 'disable'");
        }
        Set<String> offered = language.offeredExtensions();
        if (behavior.is("require") && !offered.contains(name.text())) {
            throw name.error("the extension " + name.text() + " is not supported");
        }
        for (String extension : offered) {
            if (name.is("all") || name.is(extension)) {
                language.setExtension(extension, !behavior.is("disable"));
            }
        }
    }

    private void line(List<Token> line) {
        DirectiveExpression expression = new DirectiveExpression(macros.expand(line), language);
        // Before GLSL 3.30 the number is that of the directive's own line.
        int next = (int) expression.next() + (language.atLeast(330, 100) ? 0 : 1);
        if (!expression.atEnd()) {
            macros.fileNumber = (int) expression.next();
        }
        expression.expectEnd();
        macros.lineShift = next - (line.get(line.size() - 1).line() + 1);
    }

    private void pragma(Token at, String text, SourceFile file) {
        if (text.equals("once")) {
            includedOnce.add(file.name());
        } else if (text.equals("STDGLinvariant(all)")) {
            if (language.stage() == Stage.FRAGMENT && language.atLeast(0, 300)) {
                throw at.error("a fragment shader cannot make all its outputs invariant in " + language);
            }
            allInvariant = true;
        }
    }

    private void include(Token directive, @Nullable Token path, List<Token> rest, SourceFile includer) {
        if (path == null) {
            throw directive.error("expected #include \"path\" or #include <path>");
        }
        expectLength(rest, 0);
        if (depth == ShaderLimits.INCLUDE_DEPTH) {
            throw path.error("includes are nested over " + ShaderLimits.INCLUDE_DEPTH + " deep");
        }
        if (++includes > ShaderLimits.INCLUDES) {
            throw path.error("the shader has over " + ShaderLimits.INCLUDES + " includes");
        }
        ShaderSource source = resolve(path, includer);
        if (!includedOnce.contains(source.name())) {
            int lineShift = macros.lineShift;
            macros.lineShift = 0;
            depth++;
            read(source);
            depth--;
            macros.lineShift = lineShift;
        }
    }

    private ShaderSource resolve(Token path, SourceFile includer) {
        if (resolver == null) {
            throw path.error("#include needs a resolver: see Program.Builder.includes");
        }
        try {
            return resolver.resolve(path.text(), includer.name())
                    .orElseThrow(() -> path.error("the included file " + path + " was not found"));
        } catch (IOException e) {
            ShaderException error = path.error("the included file " + path + " cannot be read: " + e.getMessage());
            error.initCause(e);
            throw error;
        }
    }

    private static Token macroName(List<Token> line) {
        Token name = line.get(0);
        if (name.kind() != Kind.NAME) {
            throw name.error("expected the name of a macro, but found " + name);
        }
        return name;
    }

    /** A name that the shader may define or undefine. */
    private static Token ownMacroName(List<Token> line) {
        Token name = macroName(line);
        boolean predefined = name.is("__LINE__") || name.is("__FILE__") || name.is("__VERSION__");
        if (predefined || name.is("defined") || name.text().startsWith("GL_")) {
            throw name.error("the macro name " + name + " is reserved");
        }
        return name;
    }

    private static List<Token> expectLength(List<Token> line, int most) {
        if (line.size() > most + 1) {
            throw line.get(most).error("expected the end of the line, but found " + line.get(most));
        }
        return line;
    }

    /** The tokens up to and with the end of the line. */
    private static List<Token> restOfLine(Lexer lexer) {
        List<Token> line = new ArrayList<>();
        Token token;
        do {
            token = lexer.next();
            line.add(token);
        } while (!isEnd(token));
        return line;
    }

    private static boolean isEnd(Token token) {
        return token.kind() == Kind.LINE_END || token.kind() == Kind.END;
    }

    private static String spell(List<Token> line, String space) {
        StringBuilder text = new StringBuilder();
        for (Token token : line.subList(0, line.size() - 1)) {
            text.append(token.spaced() ? space : "").append(token.text());
        }
        return text.toString();
    }
}
