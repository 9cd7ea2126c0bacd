export {profileIndex} from "./profile-index.js";
