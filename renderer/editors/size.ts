import { onBeforeUnmount, onMounted, shallowRef, type Ref } from 'vue';

export interface Size {
  width: number;
  height: number;
}

/** The inner size of an element, kept up to date. */
export function useSize(element: Ref<HTMLElement | null>): Readonly<Ref<Size>> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const measure = () => {
    if (!element.value) return;
    size.value = { width: element.value.clientWidth, height: element.value.clientHeight };
  };
  const observer = new ResizeObserver(measure);
  onMounted(() => {
    measure();
    observer.observe(element.value!);
  });
  onBeforeUnmount(() => observer.disconnect());
  return size;
}
