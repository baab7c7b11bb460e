package org.plugininventory.internal.session.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one type is stored, worked out once from its declaration.
 *
 * @param parts a list's item, or a record's components
 * @param constants an enum's
 * @param accessors a record's
 */
record Shape(
    Kind kind,
    List<Shape> parts,
    List<?> constants,
    @Nullable Constructor<?> constructor,
    List<Method> accessors) {
  enum Kind {
    FLAG,
    INT,
    LONG,
    TIME,
    CONSTANT,
    TEXT,
    LIST,
    RECORD
  }

  private static final Map<Type, Kind> PLAIN =
      Map.of(
          boolean.class, Kind.FLAG,
          int.class, Kind.INT,
          Integer.class, Kind.INT,
          long.class, Kind.LONG,
          Long.class, Kind.LONG,
          Instant.class, Kind.TIME,
          String.class, Kind.TEXT);

  static Shape of(Type type) throws NoSuchMethodException {
    Kind plain = PLAIN.get(type);
    if (plain != null) {
      return new Shape(plain, List.of(), List.of(), null, List.of());
    }
    if (type instanceof ParameterizedType list) {
      return new Shape(
          Kind.LIST, List.of(of(list.getActualTypeArguments()[0])), List.of(), null, List.of());
    }
    Class<?> named = (Class<?>) type;
    return named.isEnum()
        ? new Shape(Kind.CONSTANT, List.of(), List.of(named.getEnumConstants()), null, List.of())
        : ofRecord(named);
  }

  private static Shape ofRecord(Class<?> record) throws NoSuchMethodException {
    List<Shape> parts = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    List<Method> accessors = new ArrayList<>();
    // Making a member accessible skips a check of the caller on every call.
    for (RecordComponent component : record.getRecordComponents()) {
      parts.add(of(component.getGenericType()));
      types.add(component.getType());
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      accessors.add(accessor);
    }
    Constructor<?> constructor = record.getDeclaredConstructor(types.toArray(new Class<?>[0]));
    constructor.setAccessible(true);
    return new Shape(Kind.RECORD, parts, List.of(), constructor, accessors);
  }
}
