// What the library's checks call: see runtime.cpp. It includes nothing.
extern "C" {
void __millas_bad_index(__SIZE_TYPE__ index, __SIZE_TYPE__ size);
void __millas_empty();
}
