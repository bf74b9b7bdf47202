export { openSlides } from "./Slides.tsx";
