package org.chebmesh.testing;

import static java.lang.reflect.Modifier.ABSTRACT;
import static java.lang.reflect.Modifier.FINAL;
import static java.lang.reflect.Modifier.PROTECTED;
import static java.lang.reflect.Modifier.PUBLIC;
import static java.lang.reflect.Modifier.STATIC;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.chebmesh.mesh.Modulus;

/**
 * What a user's program can rely on, one fact a line: types, supertypes, members with their
 * modifiers, generic signatures and exceptions, and the values of constants.
 */
public final class Signatures {
  private Signatures() {}

  /** Prints the API of whichever build of the library comes first on the class path. */
  public static void main(String[] args) {
    ofLibrary().forEach(System.out::println);
  }

  public static SortedSet<String> ofLibrary() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type : Library.CLASSES) {
      if (Library.API_PACKAGES.contains(type.getPackageName())) {
        lines.addAll(of(type.reflect()));
      }
    }
    return lines;
  }

  public static List<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>(List.of(declaration(type)));
    supertypes(type).forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
    members(type).forEach(member -> facts.add(describe(member, isExtensible(type))));
    return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (type.getModifiers() & (PUBLIC | PROTECTED)) != 0
        && !type.getName().startsWith("org.chebmesh.internal.")
        && (outer == null || isVisible(outer));
  }

  /** Only the library extends Modulus, though Java cannot say so across packages. */
  private static boolean isExtensible(Class<?> type) {
    boolean constructible =
        Stream.of(type.getDeclaredConstructors())
            .anyMatch(constructor -> (constructor.getModifiers() & (PUBLIC | PROTECTED)) != 0);
    return (constructible || type.isInterface())
        && !Modifier.isFinal(type.getModifiers())
        && type != Modulus.class;
  }

  private static String declaration(Class<?> type) {
    return words(
        modifiers(type.getModifiers(), true),
        type.isSealed() ? "sealed" : "",
        type.isInterface() ? "interface" : "class",
        typeParameters(type.getTypeParameters()));
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return ancestors(type).filter(above -> above != Object.class && isVisible(raw(above)));
  }

  /** Stops at foreign types, whose own supertypes vary with the JDK. */
  private static Stream<Type> ancestors(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .flatMap(
            parent ->
                Stream.concat(
                    Stream.of(parent),
                    isOurs(raw(parent)) ? ancestors(raw(parent)) : Stream.empty()));
  }

  private static Stream<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>(Arrays.asList(type.getDeclaredConstructors()));
    Stream.concat(Stream.of(type), ancestors(type).map(Signatures::raw))
        .filter(Signatures::isOurs)
        .forEach(
            owner -> {
              members.addAll(Arrays.asList(owner.getDeclaredMethods()));
              members.addAll(Arrays.asList(owner.getDeclaredFields()));
            });
    int access = isExtensible(type) ? PUBLIC | PROTECTED : PUBLIC;
    return members.stream().filter(member -> (member.getModifiers() & access) != 0);
  }

  private static String describe(Member member, boolean overridable) {
    if (member instanceof Field field) {
      String modifiers = modifiers(field.getModifiers(), true);
      return words(modifiers, field.getGenericType().getTypeName(), field.getName(), value(field));
    }
    Executable call = (Executable) member;
    String parameters = names(call.getGenericParameterTypes(), ", ");
    String exceptions = names(call.getGenericExceptionTypes(), ", ");
    return words(
        modifiers(call.getModifiers(), overridable),
        typeParameters(call.getTypeParameters()),
        call instanceof Method method ? method.getGenericReturnType().getTypeName() : "",
        (call instanceof Method ? call.getName() : "new")
            + "("
            + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
            + ")",
        exceptions.isEmpty() ? "" : "throws " + exceptions);
  }

  /** Callers' class files hold copies of constants, and an enum's order is that of its values. */
  private static String value(Field field) {
    boolean constant = (field.getModifiers() & (STATIC | FINAL)) == (STATIC | FINAL);
    boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
    if (!field.isEnumConstant() && !(constant && inlined)) {
      return "";
    }
    try {
      field.setAccessible(true);
      Object value = field.get(null);
      return value instanceof Enum<?> member ? "#" + position(member) : "= " + value;
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static int position(Enum<?> constant) {
    return List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant);
  }

  private static String modifiers(int modifiers, boolean overridable) {
    int shown = PUBLIC | PROTECTED | STATIC | (overridable ? ABSTRACT | FINAL : 0);
    return Modifier.toString(modifiers & shown);
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.chebmesh.");
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
  }
}
