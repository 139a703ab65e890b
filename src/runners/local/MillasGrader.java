// Given `probe` and the classes, it says what there is to run. Given `run`, it runs that.
import java.lang.reflect.*;
import java.util.*;

public class MillasGrader {
  static Class<?> integer(Type type) {
    if (type instanceof ParameterizedType) {
      ParameterizedType list = (ParameterizedType) type;
      Type item = list.getActualTypeArguments()[0];
      boolean isList = ((Class<?>) list.getRawType()).isAssignableFrom(ArrayList.class);
      return isList && (item == Integer.class || item == Long.class) ? (Class<?>) item : null;
    }
    return type == int[].class ? Integer.class : type == long[].class ? Long.class : null;
  }

  static Object column(Type type, int[] values) {
    if (type == int[].class) return values;
    if (type == long[].class) return Arrays.stream(values).asLongStream().toArray();
    ArrayList<Object> list = new ArrayList<>();
    for (int value : values) list.add(integer(type) == Long.class ? (Object) (long) value : (Object) value);
    return list;
  }

  static String describe(Method method) {
    if (method == null) return "parameters";
    if (method.getName().equals("main")) return "ok";
    Type[] types = method.getGenericParameterTypes();
    if (types.length != 5 || types[0] != int.class && types[0] != long.class) return "parameters";
    for (int i = 1; i < 5; i++) if (integer(types[i]) == null) return "parameters";
    Type result = method.getGenericReturnType();
    return integer(result) == null ? "returns " + result.getTypeName() : "ok";
  }

  static void run(Method method) throws Throwable {
    method.setAccessible(true);
    if (method.getName().equals("main")) {
      method.invoke(null, (Object) new String[0]);
      return;
    }
    java.io.StreamTokenizer input = new java.io.StreamTokenizer(new java.io.InputStreamReader(System.in));
    input.nextToken();
    Object[] arguments = {(int) input.nval, null, null, null, null};
    input.nextToken();
    int[][] columns = new int[4][(int) input.nval];
    for (int i = 0; input.nextToken() != java.io.StreamTokenizer.TT_EOF; i++) columns[i % 4][i / 4] = (int) input.nval;
    for (int i = 1; i < 5; i++) arguments[i] = column(method.getGenericParameterTypes()[i], columns[i - 1]);
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    Object result = method.invoke(owner, arguments);
    StringJoiner line = new StringJoiner(" ");
    if (result instanceof Iterable) for (Object value : (Iterable<?>) result) line.add(String.valueOf(value));
    else if (result != null) for (int i = 0; i < Array.getLength(result); i++) line.add(String.valueOf(Array.get(result, i)));
    System.out.println(line);
  }

  public static void main(String[] args) throws Throwable {
    Method main = null, function = null;
    for (int i = 1; i < args.length; i++) {
      try {
        for (Method method : Class.forName(args[i], false, MillasGrader.class.getClassLoader()).getDeclaredMethods()) {
          if (method.getName().equals("main") && Modifier.isStatic(method.getModifiers())) main = method;
          if (method.getName().equals("millas") && !describe(function).equals("ok")) function = method;
        }
      } catch (ClassNotFoundException nested) {
      }
    }
    try {
      if (args[0].equals("probe")) System.out.print(describe(main != null ? main : function));
      else run(main != null ? main : function);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }
}
