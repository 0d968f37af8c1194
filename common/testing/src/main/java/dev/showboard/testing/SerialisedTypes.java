package dev.showboard.testing;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Finds, in compiled source, each of our types that Jackson reads or writes: what a route takes or returns, what is handed to
 * Jackson or put in a response, and all that those contain. It reads source because bytecode forgets a list's elements.
 */
final class SerialisedTypes extends TreePathScanner<Void, Void> {
    private static final Pattern JACKSON = Pattern.compile(
            "com\\.fasterxml\\.jackson\\..*|dev\\.showboard\\.common\\.json\\.Json|jakarta\\.ws\\.rs\\.core\\.Response.*|org\\.jboss\\.resteasy\\.reactive\\.RestResponse.*");
    private static final Pattern ROUTE = Pattern.compile("jakarta\\.ws\\.rs\\.(GET|POST|PUT|PATCH|DELETE)");

    private final Trees trees;
    private final Set<String> serialised = new TreeSet<>();
    private final Set<String> registered = new TreeSet<>();

    SerialisedTypes(Trees trees) {
        this.trees = trees;
    }

    Set<String> serialised() {
        return serialised;
    }

    Set<String> registered() {
        return registered;
    }

    @Override
    public Void visitClass(ClassTree tree, Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof TypeElement type) {
            annotation(type, "io.quarkus.runtime.annotations.RegisterForReflection")
                    .ifPresent(mark -> noteRegistration(type, mark));
        }
        return super.visitClass(tree, null);
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                && method.getAnnotationMirrors().stream()
                        .anyMatch(mark -> ROUTE.matcher(mark.getAnnotationType().toString())
                                .matches())) {
            // Quarkus itself registers all that a route takes or returns.
            SerialisedTypes route = new SerialisedTypes(trees);
            route.reach(method.getReturnType());
            method.getParameters().forEach(parameter -> route.reach(parameter.asType()));
            registered.addAll(route.serialised);
        }
        return super.visitMethod(tree, null);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                && (isJackson(method) || readsAsClass(method))) {
            for (ExpressionTree argument : call.getArguments()) {
                TypeMirror type = trees.getTypeMirror(new TreePath(getCurrentPath(), argument));
                if (isJackson(method) || type.toString().startsWith("java.lang.Class<")) {
                    reachArgument(argument);
                }
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
        if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method && isJackson(method)) {
            reach(trees.getTypeMirror(getCurrentPath()));
        }
        return super.visitMemberReference(reference, null);
    }

    // The type of a mixed List.of or Map.of says nothing of its elements.
    private void reachArgument(ExpressionTree argument) {
        reach(trees.getTypeMirror(new TreePath(getCurrentPath(), argument)));
        if (argument instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().matches("(List|Map|Set)\\.of")) {
            call.getArguments().forEach(this::reachArgument);
        }
    }

    private static boolean isJackson(ExecutableElement method) {
        return JACKSON.matcher(String.valueOf(method.getEnclosingElement())).matches();
    }

    /** A helper of ours that is told which class to read. Hibernate registers entities, and Field reads enums by name. */
    private static boolean readsAsClass(ExecutableElement method) {
        String owner = String.valueOf(method.getEnclosingElement());
        return isOurs(owner)
                && (method.getSimpleName().contentEquals("as")
                        || !owner.matches(".*\\.(Transaction|Field|WireNames|Queries)"));
    }

    private static boolean isOurs(String type) {
        // Binding makes these itself.
        return type.startsWith("dev.showboard.") && !type.matches(".*\\.json\\.(Binding.*|Patch|Field)");
    }

    private void reach(TypeMirror type) {
        if (type instanceof ArrayType array) {
            reach(array.getComponentType());
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
                    .filter(Objects::nonNull)
                    .forEach(this::reach);
        } else if (type instanceof TypeVariable variable && variable.getUpperBound() instanceof DeclaredType bound) {
            reach((TypeElement) bound.asElement());
        } else if (type instanceof DeclaredType declared) {
            declared.getTypeArguments().forEach(this::reach);
            reach((TypeElement) declared.asElement());
        }
    }

    private void reach(TypeElement type) {
        if (type.getKind() == ElementKind.INTERFACE) {
            if (isOurs(type.toString())) {
                type.getPermittedSubclasses().forEach(this::reach);
            }
        } else if (isOurs(type.toString()) && serialised.add(type.toString()) && type.getKind() != ElementKind.ENUM) {
            type.getRecordComponents().stream()
                    .filter(component -> !isIgnored(component.getAccessor()))
                    .forEach(component -> reach(component.asType()));
            type.getEnclosedElements().stream()
                    .filter(SerialisedTypes::isProperty)
                    .forEach(member -> reach(
                            member instanceof ExecutableElement getter ? getter.getReturnType() : member.asType()));
        }
    }

    private static boolean isProperty(Element member) {
        if (member.getModifiers().contains(Modifier.STATIC) || isIgnored(member)) {
            return false;
        }
        boolean getter = member instanceof ExecutableElement method
                && method.getParameters().isEmpty()
                && method.getSimpleName().toString().matches("get[A-Z].*");
        return member.getAnnotationMirrors().toString().contains("com.fasterxml.jackson")
                || (member.getModifiers().contains(Modifier.PUBLIC)
                        && (getter || member.getKind() == ElementKind.FIELD));
    }

    private static boolean isIgnored(Element member) {
        return annotation(member, "com.fasterxml.jackson.annotation.JsonIgnore").isPresent();
    }

    private void noteRegistration(TypeElement holder, AnnotationMirror mark) {
        Map<String, Object> values = new HashMap<>();
        mark.getElementValues()
                .forEach((name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
        if (!Set.of("targets").containsAll(values.keySet())) {
            throw new AssertionError(holder + ": this check understands only `targets` in @RegisterForReflection");
        }
        if (values.get("targets") instanceof List<?> targets) {
            targets.forEach(target -> register(((DeclaredType) ((AnnotationValue) target).getValue()).asElement()));
        } else {
            register(holder);
        }
    }

    // Quarkus registers nested types with their owner.
    private void register(Element type) {
        registered.add(type.toString());
        type.getEnclosedElements().stream()
                .filter(TypeElement.class::isInstance)
                .forEach(this::register);
    }

    private static Optional<? extends AnnotationMirror> annotation(Element element, String name) {
        return element.getAnnotationMirrors().stream()
                .filter(mark -> mark.getAnnotationType().toString().equals(name))
                .findFirst();
    }
}
